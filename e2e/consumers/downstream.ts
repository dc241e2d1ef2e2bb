// Uses the library through its emitted declarations alone, and a schema from the CommonJS entry.
import { type Email, type Infer, type Schema, v } from "vetlet";
import { unwrap } from "vetlet/extras";
import { Id, local, Nick, optional } from "../out/consumers/declarations.js";
import { Point } from "../out/consumers/commonjs.cjs";
import { app, page, parsePage, User } from "../out/consumers/library.js";
import { same } from "./same.js";

export const point: Schema<{ x: number; contact: Email }, unknown> = Point;
export const Mixed = page(app({ point: Point, user: User.pick("name"), even: v.even() }));
export const numbers = parsePage(v.number(), 0).items;
same<Infer<typeof Mixed>["items"], { point: { x: number; contact: Email }; user: { name: string }; even: number }[]>(
  true,
);
same<typeof numbers, number[]>(true);

export const inner = [unwrap(Nick).min(1), unwrap(Id).min(1), unwrap(optional(v.number())).int()];
same<Infer<ReturnType<typeof local>["optional"]>, number | undefined>(true);
