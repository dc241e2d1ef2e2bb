import { v } from "vetlet";

export const Point = v({ x: v.number(), contact: v.email() });
