import fc from "fast-check";
import { v } from "vetlet";
import { verdicts } from "../support/expect";

const number = v.number();

test("is finite", () => {
  const bad = [JSON.parse("1e999"), -Infinity, NaN, "1", 1n];
  verdicts(number, [0, -0, -1.5, Number.MAX_VALUE], bad);
  verdicts(
    v.array(number.max(Infinity)),
    [[Number.MAX_VALUE]],
    bad.map((value) => [value]),
  );
});

test("bounds", () => {
  verdicts(number.min(1).max(2), [1, 2], [0.99, 2.01]);
  verdicts(number.gt(1).lt(2), [1.5], [1, 2]);
  verdicts(number.positive(), [5e-324], [0]);
  verdicts(number.negative(), [-1], [-0]);
  expect(number.gt(1, "m").safeParse(1).issues).toEqual([
    { code: "min", path: [], message: "m", params: { min: 1, exclusive: true } },
  ]);
});

test("int is a safe integer", () => verdicts(number.int(), [0, -3, 2 ** 53 - 1], [1.5, 2 ** 53]));

test("multipleOf is exact on decimals", () => {
  verdicts(number.multipleOf(0.07), [2.03, -2.03, 0, 7e300], [2.04, 1e21]);
  verdicts(number.multipleOf(0.01), [1.01, 1e21], [1.005, 1e-12, 0.1 + 0.2]);
  verdicts(number.multipleOf(500), [0, 1000, 1500], [50, 1200]);
  verdicts(number.multipleOf(5e-324), [1e-323, 1], []);
});

test("multipleOf agrees with whole-number arithmetic at every scale", () => {
  const property = fc.property(
    fc.integer(),
    fc.integer({ min: 1, max: 50 }),
    fc.integer({ min: -30, max: 30 }),
    (value, step, scale) => {
      expect(number.multipleOf(+`${step}e${scale}`).check(+`${value}e${scale}`)).toBe(value % step === 0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
