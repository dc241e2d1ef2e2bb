import { type InferSchema, v } from "vetlet";
import { file } from "vetlet/extras";

/** One schema for the sample files, the HTML form and the JSON route. */
export const SignUp = v({
  username: v.string().trim().min(3).max(20),
  contact: v.email().trim(),
  age: v.number().int().min(13),
  password: v.string().min(8),
  confirm: v.string(),
  newsletter: v.boolean(),
  city: v.string().optional(),
  avatar: file().maxSize(200_000).type("image/*").optional(),
}).refineFields(["password", "confirm"], ({ password, confirm }) => password === confirm, "Must match the password");

export type SignUp = InferSchema<typeof SignUp>;

/** What is safe to show of a sign-up. */
export function profileOf({ username, contact, age, newsletter, city, avatar }: SignUp) {
  return { username, contact, age, newsletter, city, avatar: avatar && { name: avatar.name, size: avatar.size } };
}
