// Internal properties get short names, and no schema has one, as it could clash with a field of a user's subclass.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { mangle, shortNamesFor } from "../scripts/mangle.mjs";
import { entryOf, TODAY } from "./support/builds.js";
import { E2E } from "./support/run.js";

test("the most used names are the shortest, in any order of files, and are no other property's", () => {
  const sources = ["f(x._rare, x._often, x._also, x.e); // _rare _rare", 'f({ _often: 1, "t": 2 }, "n" in x);'];
  assert.deepEqual(shortNamesFor(sources), { _often: "r", _also: "s", _rare: "i" });
  assert.deepEqual(shortNamesFor(sources.toReversed()), shortNamesFor(sources));
  const many = Array.from({ length: 3000 }, (_, n) => `x._name${n};`).join("");
  assert.equal(new Set(Object.values(shortNamesFor([many]))).size, 3000);
});

test("a name is the same in every module, and only unquoted names with one underscore change", () => {
  const kept = 'f(x.__type, x.__proto__, x._Upper, x["_body"], { "_body": 1 }, "_body" in x);\n';
  const sources = ["f(x._one, x._two);", "f(x._two);", kept];
  const { transform } = mangle(sources, "1.0.0");
  const built = sources.map((source) => transform(source, "module.js").code);
  assert.deepEqual(built, ["f(x.t, x.e);\n", "f(x.e);\n", kept]);
  assert.throws(() => transform("f(x._three);", "module.js"), /_three/);
});

const [root, mini, extras, formats, miniFormats, { coerce }, { compile }] = await Promise.all(
  ["index", "mini", "extras", "formats", "mini-formats", "coerce", "compile"].map((name) => entryOf(TODAY, name)),
);

const surface = readFileSync(join(E2E, "surface.txt"), "utf8");
const PUBLIC = new Set(["constructor", ...surface.match(/(?<=^\S+ \w*Schema\.).+/gm)]);

/** The keys of an object and of its prototypes that a subclass could use without knowing of them. */
const hiddenKeysOf = (object) =>
  object === Object.prototype
    ? []
    : Object.getOwnPropertyNames(object)
        .filter((key) => !PUBLIC.has(key) && !key.startsWith("~"))
        .map((key) => `${object.constructor.name}.${key}`)
        .concat(hiddenKeysOf(Object.getPrototypeOf(object)));

/** A schema of each type that an entry has, and each wrapper around one. */
function schemasOf({ v, lazy = v.lazy, tuple = v.tuple }) {
  const text = v.string();
  return [
    ...["boolean", "date", "email", "number", "string", "unknown"].map((type) => v[type]()),
    ...["optional", "nullable", "nullish", "brand"].map((method) => text[method]()),
    ...["default", "catch", "describe"].map((method) => text[method]("a")),
    ...["refine", "superRefine", "transform"].map((method) => text[method](() => true)),
    text.min(1).pipe(text),
    v.array(text),
    v.custom(() => true),
    v.discriminatedUnion("kind", [v({ kind: v.literal("a") })]),
    v.enum(["a"]),
    v.literal("a"),
    v({ a: text }).strict().partial(),
    v.record(text, text),
    v.union([text, v.number()]),
    lazy?.(() => text),
    tuple?.([text]),
    coerce(v({ a: v.number() })),
  ].filter(Boolean);
}

test("built-in schemas and their classes have only public keys and those that start with ~", async () => {
  const text = root.v.string();
  const object = root.v({ a: text });
  const schemas = [
    ...[root, mini].flatMap(schemasOf),
    ...[formats, miniFormats].map(({ uuid }) => uuid()),
    ...["bigint", "file", "jsonValue", "never"].map((type) => extras[type]()),
    extras.catchall(object, text),
    extras.deepPartial(object),
    extras.instanceOf(Date),
    extras.intersection(object, object),
    extras.map(text, text),
    extras.set(text),
    extras.templateLiteral(["a", text]),
    extras.withOptions(object, {}),
    compile(object),
  ];
  const classes = [root, mini, extras].flatMap(Object.values).filter((value) => {
    return value.prototype instanceof root.Schema || value.prototype instanceof mini.Schema;
  });
  const untried = classes.filter((Class) => !schemas.some((schema) => schema instanceof Class));
  assert.deepEqual(untried, [], "Each class needs an instance here");

  // A key may be added on first use.
  for (const schema of schemas) {
    for (const input of ["a", 1, ["a"], { a: "a" }]) {
      schema.safeParse(input);
      schema.check(input);
      await schema["~standard"].validate(input);
      await schema.safeParseAsync?.(input);
    }
  }
  assert.deepEqual([...new Set(schemas.flatMap(hiddenKeysOf))], []);
});

test("a short name on a schema or on its class would be found", () => {
  class Leaky extends root.StringSchema {
    e = 1;
    t() {}
  }
  assert.deepEqual(hiddenKeysOf(new Leaky()), ["Leaky.e", "Leaky.t"]);
});
