// Ordinary code that has to compile without casts. The test also compiles it with `vetlet/mini`.
import * as v from "vetlet";
import { url, uuid } from "vetlet/formats";
import { same } from "./same.js";

export const Contact = v.object({ mail: v.email().unbranded().trim().max(99), id: uuid().unbranded() });
export const row: v.Infer<typeof Contact> = { mail: "", id: "" };
same<v.Infer<typeof Contact>, { mail: string; id: string }>(true);

export const Settings = v.object({
  home: url().default("http://localhost"),
  admin: v.email().default(() => "admin@example.com"),
  copy: v.email().catch("admin@example.com"),
});
same<v.Infer<typeof Settings>, { home: string & v.Brand<"Url">; admin: v.Email; copy: v.Email }>(true);
// @ts-expect-error a stand-in is still a string
url().default(1);

export const isAda = (input: unknown) => v.email().unbranded().parse(input) === "ada@example.com";
export const template: `${string}@${string}.${string}` & v.Brand<"Email"> = v.email().parse("ada@example.com");
export const back: v.Email = template;
// @ts-expect-error only parsing makes one
export const forged: v.Email = "ada@example.com";

export const viaValidate = <S extends v.Schema<unknown>>(schema: S, input: unknown): v.Infer<S> =>
  v.validate(schema, input);
export const viaParse = <S extends v.Schema<unknown>>(schema: S, input: unknown): v.Infer<S> => schema.parse(input);
export const viaOutput = <T>(schema: v.Schema<T, unknown>, input: unknown): T[] => [
  schema.parse(input),
  v.validate(schema, input),
  v.validate<T>(schema, input),
];
export const values = [
  viaParse(v.number().default(1), undefined),
  viaOutput(v.number().default(1), undefined),
  v.unknown().parse(0),
  v.validate<number>(v.number(), 0),
] as const;
same<typeof values, readonly [number, number[], unknown, number]>(true);
export const either = (isText: boolean, input: unknown) => (isText ? v.string() : v.unknown()).parse(input);
export const parser: { parse(input: unknown): string } = v.string();

export class Logged extends v.StringSchema {
  override parse(input: unknown): string {
    return super.parse(input);
  }
}
export abstract class Base<T> extends v.Schema<T> {
  override parse(input: unknown): T {
    return super.parse(input);
  }
}
export const { parse } = v.unknown();
export const parsers = [v.number(), v.unknown()].map((schema) => schema.parse.bind(schema));
export const chosen: number = ((...args: Parameters<v.NumberSchema["parse"]>) => v.number().parse(...args))(1);
// @ts-expect-error what it gives is not up to the caller
export const invented: number = v.unknown().parse(1);
