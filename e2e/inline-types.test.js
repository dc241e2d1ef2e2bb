// TypeScript also infers from where a call stands. A schema must have the same type there as when held in a `const`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { tsc, WORK } from "./support/run.js";

const SCHEMAS = [
  ...["string", "number", "boolean", "unknown", "date", "email"].map((name) => `v.${name}()`),
  ...['"a"', "1", "null"].map((value) => `v.literal(${value})`),
  ...['["a", 1]', "Role", "Level", "Sizes", '{ a: "x" }', "names"].map((values) => `v.enum(${values})`),
  "v.v.enum(Role)",
  "v.v({ a: v.string() })",
  "v.object({ a: v.enum(Role), b: { c: v.literal(1) } })",
  "v.array(v.enum(Role))",
  "v.record(v.enum(Role), v.number())",
  "v.union([v.enum(Level), v.string()])",
  'v.discriminatedUnion("k", [{ k: v.literal("a") }, { k: v.enum(Role) }])',
  "v.custom((x): x is URL => x instanceof URL)",
  "v.custom<URL>((x) => !!x)",
  "v.custom((x) => !!x)",
  "new v.EnumSchema(['a', 'b'])",
  "new v.LiteralSchema('a')",
  "formats.uuid()",
  ...[
    "optional()",
    "nullable()",
    "nullish()",
    'default("a")',
    'catch("a")',
    "refine((x) => !!x)",
    'refine((x): x is "a" => x === "a")',
    "superRefine(() => {})",
    "transform((x) => x.length)",
    'transform((x) => (x ? "yes" : "no"))',
    'transform((x) => ({ kind: "a", x }))',
    "transform((x) => [x, 1])",
    "pipe(v.enum(Role))",
    'brand<"Id">()',
    'nullable().brand<"Id">()',
    'describe("A")',
  ].map((call) => `v.string().${call}`),
  ...[
    "strict()",
    "loose()",
    "extend({ c: v.enum(Role) })",
    'pick("a")',
    "omit(1)",
    "pick()",
    "omit()",
    "partial()",
    'partial("a")',
  ].map((call) => `Pair.${call}`),
];

const ROOT_SCHEMAS = [
  "v.tuple([v.enum(Role)])",
  'v.tuple([v.string()], "Wrong")',
  "v.tuple([v.string()], v.enum(Role))",
  "v.lazy(() => v.enum(Role))",
  'v.string().prefault("a")',
  "v.string().transform(async (x) => x.length)",
  "v.array(v.string()).readonly()",
  ...["required()", "required(1)", 'refineFields(["a"], () => true)'].map((call) => `Pair.${call}`),
  ...[
    "bigint()",
    "file()",
    "never()",
    "jsonValue()",
    "instanceOf(URL)",
    "nativeEnum(Role)",
    "keyOf(Pair)",
    "set(v.enum(Role))",
    "map(v.enum(Role), v.number())",
    "intersection(Pair, { c: v.enum(Role) })",
    "catchall(Pair, v.enum(Role))",
    "deepPartial(Pair)",
    'templateLiteral(["a", v.enum(Role)])',
    "unwrap(v.enum(Role).optional())",
    "unwrap(v.array(v.enum(Role)))",
    "withOptions(v.enum(Role), {})",
  ].map((call) => `extras.${call}`),
  "coerce(v.enum(Role))",
  "revive(v.enum(Role))",
  "compile(v.enum(Role))",
];

/** `$` stands for the schema. */
const PLACES = [
  "v.object({ a: $ })",
  "v.v({ a: { b: $ } })",
  "Pair.extend({ c: $ })",
  "v.array($)",
  "v.record(v.string(), $)",
  "v.union([$, v.date()])",
  'v.discriminatedUnion("k", [{ k: v.literal("a"), a: $ }])',
  "v.unknown().pipe($)",
];

const ROOT_PLACES = [
  "v.tuple([$])",
  "v.tuple([v.date()], $)",
  "v.lazy(() => $)",
  "extras.set($)",
  "extras.map($, $)",
  "extras.intersection({ a: v.date() }, { b: $ })",
  "extras.catchall(Pair, $)",
  "extras.withOptions($, {})",
  "coerce($)",
  "revive($)",
  "compile($)",
];

const KEYS = ["v.string()", 'v.enum(["a", "b"])', "v.enum(Role)", 'v.literal("a")', 'v.string().brand<"Id">()'];

/** A program that compiles only if each schema gives and takes the same, inline and held, in each place. */
function programFor(entry, schemas, places) {
  const pairs = [
    ...schemas.flatMap((schema) => places.map((place) => [schema, place])),
    ...KEYS.map((key) => [key, "v.record($, v.number())"]),
  ];
  const blocks = pairs.map(([schema, place]) => {
    const [held, inline] = ["schema", schema].map((text) => place.split("$").join(text));
    const label = JSON.stringify(inline);
    return `{ const schema = ${schema}, held = ${held}, inline = ${inline}; same<typeof held, typeof inline, ${label}>(true); }`;
  });
  return `import * as v from "${entry}";
import * as formats from "${entry}/formats";
import * as extras from "vetlet/extras";
import { coerce, revive } from "vetlet/coerce";
import { compile } from "vetlet/compile";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Types<S> = [v.Infer<S>, v.InferInput<S>];
declare function same<A, B, Label>(proof: Equal<Types<A>, Types<B>> extends true ? true : Label): void;
enum Role { Admin = "admin", User = "user" }
enum Level { Low, High }
const Sizes = { small: 1, large: 2 } as const;
declare const names: string[];
const Pair = v.object({ a: v.string(), 1: v.number().optional() });
${blocks.join("\n")}
`;
}

const PROGRAMS = {
  "consumers/inline.ts": programFor("vetlet", [...SCHEMAS, ...ROOT_SCHEMAS], [...PLACES, ...ROOT_PLACES]),
  "consumers/inline-mini.ts": programFor("vetlet/mini", SCHEMAS, PLACES),
};
for (const [file, source] of Object.entries(PROGRAMS)) writeFileSync(join(WORK, file), source);

for (const compiler of ["ts54", "ts60", "ts7"]) {
  test(`${compiler} types a schema the same inline and in a const`, () => {
    tsc(compiler, Object.keys(PROGRAMS), { noEmit: true });
  });
}
