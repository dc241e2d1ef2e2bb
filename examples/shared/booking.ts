import * as v from "vetlet/mini";
import { isoDate } from "vetlet/mini/formats";

/** The browser checks this as the user types, and the server checks it again. */
export const Booking = v.object({
  name: v.string("Enter your name").trim().min(2),
  contact: v.email({ required: "Enter your address", invalid: "Check your address" }).trim(),
  day: isoDate({ required: "Choose a day" }),
  guests: v.number().int().min(1).max(8, "Call us for more than 8").default(2),
});
