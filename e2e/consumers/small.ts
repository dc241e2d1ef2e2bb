// Written for `vetlet/mini`. The test also runs it with the other import.
import {
  ArraySchema,
  type Context,
  type Email,
  type Infer,
  type InferSchema,
  INVALID,
  type Invalid,
  type Issue,
  NumberSchema,
  ObjectSchema,
  Schema,
  type SchemaDefinition,
  StringSchema,
  v,
  validate,
  ValidationError,
} from "vetlet/mini";
import { same } from "./same.js";

export class Even extends Schema<number> {
  readonly #step = 2;
  protected read(input: unknown, ctx: Context): number | Invalid {
    const value = ctx.child(new NumberSchema(), input);
    return value === INVALID || value % this.#step === 0 ? value : ctx.fail("even", "Must be even");
  }
  small() {
    return this.refine((n) => n < 10, "Too large");
  }
}

export class Name extends StringSchema {
  protected override read(input: unknown, ctx: Context) {
    return super.read(input ?? "anonymous", ctx);
  }
}

const yes: SchemaDefinition<"yes"> = { check: (value) => value === "yes", __type: "yes" };
const app = v.extend({ even: () => new Even() });
export const Form = app({
  name: new Name().min(2).regex(/^[a-z]/),
  contact: v.email("No address").nullable(),
  n: app.even().small().optional(),
  rows: new ArraySchema(new ObjectSchema({ size: v.enum(["s", "m"]), on: v.boolean() })).max(2),
  nested: { yes, at: v.custom((value): value is Date => value instanceof Date).optional() },
  kind: v.string().refine((text): text is "a" => text === "a"),
});
type Row = { size: "s" | "m"; on: boolean };
same<
  Infer<typeof Form>,
  {
    name: string;
    contact: Email | null;
    n?: number | undefined;
    rows: Row[];
    nested: { yes: "yes"; at?: Date | undefined };
    kind: "a";
  }
>(true);
same<InferSchema<typeof Form>, typeof Form.__type>(true);

const good = { contact: null, n: 2, rows: [{ size: "s", on: true }], nested: { yes: "yes" }, kind: "a" };
const { issues = [], error } = Form.safeParse({ name: "", contact: "x", n: 3, rows: [{}], nested: { at: 1 } });
const found: Issue[] = issues;
const entries = Object.entries(validate(Form, good)).sort();
console.log(JSON.stringify([entries, found, error?.message, error instanceof ValidationError, Form.check(good)]));

export const named = [Form.safeParse(good), Form["~standard"], app] as const;
