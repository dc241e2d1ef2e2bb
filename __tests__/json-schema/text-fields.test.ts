import Ajv from "ajv/dist/2020";
import { v as root } from "vetlet";
import * as rootCoerce from "vetlet/coerce";
import { toJsonSchema } from "vetlet/json-schema";
import * as v from "vetlet/mini";
import * as coerce from "vetlet/mini/coerce";

const Env = v.object({ PORT: coerce.number().int().min(1).default(3000), DEBUG: coerce.boolean().optional() });
const Plain = v.object({ PORT: v.number().int().min(1).default(3000), DEBUG: v.boolean().optional() });

test("the output of a coerced field, and roughly its input, is that of the plain type", () => {
  for (const options of [{ io: "output" }, { unrepresentable: "approximate" }] as const)
    expect(toJsonSchema(Env, options)).toEqual(toJsonSchema(Plain, options));
  expect(() => toJsonSchema(coerce.date(), { io: "output" })).toThrow("cannot express a date");
});

test("the input is the plain type or text", () => {
  const accepts = new Ajv().compile(toJsonSchema(Env.extend({ AT: coerce.date().optional() })));
  const good = [
    ...[80, "80", " +8.0e1 ", ""].map((PORT) => ({ PORT })),
    ...[true, "FALSE", "0", "no", " "].map((DEBUG) => ({ DEBUG })),
    ...["2030-01-31", " 2030-01-31 10:00", ""].map((AT) => ({ AT })),
  ];
  const bad = [
    { PORT: 0 },
    { PORT: "0x10" },
    { PORT: "1,5" },
    { PORT: null },
    { DEBUG: 1 },
    { DEBUG: "2" },
    { AT: "now" },
  ];
  expect([good.filter((input) => !accepts(input)), bad.filter((input) => accepts(input))]).toEqual([[], []]);
  expect(toJsonSchema(Env)).toMatchObject({ properties: { PORT: { default: 3000 } } });
});

test("what holds of the value is not claimed of the text", () => {
  expect(() => toJsonSchema(coerce.number().pipe(v.number().min(1)))).toThrow("a pipe after a change");
  const ids = root.array(rootCoerce.number()).unique();
  expect(() => toJsonSchema(ids)).toThrow("the rule unique");
  expect(toJsonSchema(ids, { io: "output" }).uniqueItems).toBe(true);
});
