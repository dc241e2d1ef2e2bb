import * as v from "vetlet/mini";
import * as coerce from "vetlet/mini/coerce";
import { file } from "vetlet/mini/extras";
import { isoDate } from "vetlet/mini/formats";

/** The browser checks this as the user types, and the server checks it again. */
export const Booking = v.object({
  name: v.string("Enter your name").trim().min(2),
  contact: v.email({ required: "Enter your address", invalid: "Check your address" }).trim(),
  day: isoDate({ required: "Choose a day" }),
  guests: coerce.number().int().min(1).max(8, "Call us for more than 8").default(2),
  voucher: file().type("image/*,.pdf", "Choose a picture or a PDF").maxSize(500_000).optional(),
});
