// Exports whose types have to be written into a declaration file, and calls that overloads can break.
import {
  type Context,
  type Infer,
  type InferInput,
  type ObjectSchema,
  Schema,
  type Shape,
  StringSchema,
  v,
} from "vetlet";
import { unwrap } from "vetlet/extras";
import { same } from "./same.js";

const schemas = { text: v.string(), count: v.number().default(1) };
type Key = keyof typeof schemas;
export const transformed = (key: Key) => schemas[key].transform((value) => [value]);
export const annotated = (key: Key) => schemas[key].transform<string>(String);
export const piped = (key: Key) => schemas[key].pipe(v.boolean());
export const others = (key: Key, input: unknown) =>
  [schemas[key].optional(), schemas[key].nullable(), schemas[key].nullish(), schemas[key].parse(input)] as const;
same<Infer<ReturnType<typeof transformed>>, (string | number)[]>(true);
same<InferInput<ReturnType<typeof transformed>>, string | number | undefined>(true);
same<Infer<ReturnType<typeof annotated>>, string>(true);
same<Infer<ReturnType<typeof piped>>, boolean>(true);
same<Infer<ReturnType<typeof others>[0]>, string | number | undefined>(true);
same<ReturnType<typeof others>[3], string | number>(true);

const objects = { a: v({ a: v.string() }), b: v({ b: v.number() }) };
export const loosened = (key: keyof typeof objects) => [objects[key].partial(), objects[key].required()];

export const partial = <S extends Shape>(object: ObjectSchema<S>) => object.partial();
export const required = <S extends Shape>(object: ObjectSchema<S>) => object.required();
export const shape = <S extends Shape>(object: ObjectSchema<S>) => object.shape;
export const optional = <S extends Schema<unknown>>(schema: S) => schema.optional();
export const { refine, min, transform } = v.string();
export const { record, tuple, literal, object } = v;

export function local() {
  class Even extends Schema<number> {
    readonly #step = 2;
    protected read(input: unknown, ctx: Context) {
      return typeof input === "number" && input % this.#step === 0 ? input : ctx.fail("even", "Must be even");
    }
    small() {
      return this.refine((n) => n < 10);
    }
  }
  class Plain extends StringSchema {}
  class Name extends StringSchema {
    capitalised() {
      return this.regex(/^[A-Z]/);
    }
  }
  const [even, name] = [unwrap(new Even().optional()), unwrap(new Name().default(""))];
  same<typeof even, Even>(true);
  same<typeof name, Name>(true);
  return {
    optional: new Even().optional(),
    all: [new Even().nullable(), new Even().nullish(), new Even().default(0), new Even().prefault(0)],
    plain: new Plain().optional(),
    named: new Name().nullable().optional(),
  };
}
same<Infer<ReturnType<typeof local>["optional"]>, number | undefined>(true);

export const Nick = v.string().optional();
export const Id = v.string().brand<"Id">().optional();
