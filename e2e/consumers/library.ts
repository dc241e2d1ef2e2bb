// A library that exports what it builds with vetlet. Each inferred type must be one that TypeScript can name.
import {
  type Context,
  type Email,
  type Infer,
  type InferInput,
  type Invalid,
  ObjectSchema,
  type RefineOptions,
  Schema,
  type SchemaLike,
  type Shape,
  type ShapeInput,
  type ShapeOutput,
  StringSchema,
  v,
} from "vetlet";
import { coerce } from "vetlet/coerce";
import { compile } from "vetlet/compile";
import { flatten } from "vetlet/errors";
import * as extras from "vetlet/extras";
import * as formats from "vetlet/formats";
import { json, parseBody, toProblem } from "vetlet/http";
import { toJsonSchema, withJsonSchema } from "vetlet/json-schema";
import * as mini from "vetlet/mini";
import { same } from "./same.js";

export class EvenSchema extends Schema<number> {
  protected read(input: unknown, ctx: Context): number | Invalid {
    return typeof input === "number" && input % 2 === 0 ? input : ctx.fail("even", "Must be even");
  }
  small() {
    return this.refine((n) => n < 100, "Too large");
  }
  orZero() {
    return this.default(0);
  }
}

export class NameSchema extends StringSchema {
  protected override read(input: unknown, ctx: Context) {
    return super.read(input ?? "", ctx);
  }
  capitalised() {
    return this.regex(/^[A-Z]/);
  }
}

declare module "vetlet" {
  interface V {
    even(): EvenSchema;
  }
}
v.even = () => new EvenSchema();

export const app = v.extend({ ...formats, ...extras, name: () => new NameSchema() });
export const UserId = app.uuid().brand<"UserId">();
export const User = app({
  id: UserId,
  contact: v.email(),
  name: app.name().min(1).capitalised(),
  n: v.even().small().optional(),
  nested: { at: v.date().default(() => new Date()) },
});
same<
  Infer<typeof User>,
  { id: Infer<typeof UserId>; contact: Email; name: string; n?: number | undefined; nested: { at: Date } }
>(true);
same<
  InferInput<typeof User>,
  { id: string; contact: string; name: string; n?: number | undefined; nested: { at?: Date | undefined } }
>(true);

export const derived = [
  User.partial(),
  User.required(),
  User.loose(),
  User.strict().pick("id"),
  User.omit("id").extend({ a: v.string() }),
  User.readonly(),
  User.shape,
  extras.deepPartial(User),
  extras.keyOf(User),
] as const;
export const types = {
  tuple: v.tuple([v.string(), v.number().optional()], v.boolean()),
  record: v.record(v.enum(["a"]), v.literal(1)),
  union: v.union([v.unknown(), v.custom((x): x is URL => x instanceof URL)]),
  tagged: v.discriminatedUnion("kind", [{ kind: v.literal("a") }, v({ kind: v.literal("b") })]),
  changed: v.string().transform((text, ctx) => (text ? [text] : ctx.fail("a", "b"))),
  rare: v({
    a: extras.bigint().min(1n),
    b: extras.file(),
    c: extras.jsonValue(),
    d: extras.templateLiteral(["a", v.number()]),
  }),
};
export const addOns = [
  coerce(User),
  compile(User),
  json(User),
  withJsonSchema(User),
  toJsonSchema(User),
  flatten([]),
] as const;
export const results = [User.safeParse(0), User["~standard"], User["~def"], User["~def"].rules] as const;
export const read = (request: Request) => parseBody(User, request).catch(toProblem);

export const page = <S extends Schema<unknown>>(item: S) => v({ items: v.array(item), next: v.string().optional() });
export const stamped = <S extends Shape>(shape: S) => v(shape).extend({ at: v.date() });
export const parseList = <S extends SchemaLike>(item: S, input: unknown) => v.array(item).parse(input);
export const parsePage = <S extends Schema<unknown>>(item: S, input: unknown) => page(item).parse(input);
export const Page = page(v({ id: v.number() }));
export const Stamped = stamped({ id: v.number() });
export const parsed = parsePage(v.string(), 0);
same<Infer<typeof Page>, { items: { id: number }[]; next?: string | undefined }>(true);
same<Infer<typeof Stamped>, { id: number; at: Date }>(true);
same<typeof parsed, { items: string[]; next?: string | undefined }>(true);

export interface Tree {
  name: string;
  children?: Tree[] | undefined;
}
export const Tree: Schema<Tree> = v.lazy(() => v({ name: v.string(), children: v.array(Tree).optional() }));
// @ts-expect-error the schema does not give this type
export const Wrong: Schema<Tree> = v.lazy(() => v({ name: v.number() }));

export const unbox = <T>(s: Schema<T, unknown>, x: unknown): T => v({ data: s }).parse(x).data;
export const unboxed = <T>(s: Schema<T, unknown>) =>
  v({ data: s, note: v.string().optional() }).transform(({ data }) => data);
export const viaTransform = <T>(s: Schema<T, unknown>, x: unknown): T => unboxed(s).parse(x);
export const [Count, MaybeCount] = [unboxed(v.number()), unboxed(v.number().optional())] as const;
same<Infer<typeof Count>, number>(true);
same<Infer<typeof MaybeCount>, number | undefined>(true);
export const inner = extras.unwrap(v.string().optional()).min(1);

export const Tiny = mini.v({ contact: mini.v.email(), tags: mini.v.array(mini.v.enum(["a"])).optional() });
export const Grown = v({ tiny: Tiny });
same<Infer<typeof Grown>, { tiny: { contact: Email; tags?: "a"[] | undefined } }>(true);
same<mini.Email, Email>(true);

// Overrides with the signatures of 0.1.0.
export class Traced<S extends Shape> extends ObjectSchema<S> {
  override optional(): Schema<ShapeOutput<S> | undefined, ShapeInput<S> | undefined> {
    return super.optional();
  }
}
export class Tagged extends StringSchema {
  override pipe<U>(next: Schema<U, unknown>): Schema<U, string> {
    return super.pipe(next);
  }
  override transform<U>(change: (value: string, ctx: Context) => U | Invalid): Schema<Exclude<U, Invalid>, string> {
    return super.transform(change);
  }
  override refine(test: (value: string) => unknown, options?: string | RefineOptions): this {
    return super.refine(test, options);
  }
}
export let either = v.string().optional();
export const reassign = () => (either = v.literal("a").optional());
same<typeof either, Schema<string | undefined, string | undefined>>(true);
