import { v } from "vetlet";
import { flatten, prettify } from "vetlet/errors";

const issue = (path, message = "Bad") => ({ code: "custom", path, message });

test("flatten groups messages by form field name", () => {
  expect(
    flatten([issue([]), issue(["items", 0, "sku"], "A"), issue(["items", 0, "sku"], "B"), issue([1, "first-name"])]),
  ).toEqual({
    formErrors: ["Bad"],
    fieldErrors: { "items[0].sku": ["A", "B"], "[1].first-name": ["Bad"] },
  });
});

test("flatten is safe for any key", () => {
  const { fieldErrors } = flatten([issue(["constructor"]), issue(["__proto__"])]);
  expect(Object.entries(fieldErrors)).toEqual([
    ["constructor", ["Bad"]],
    ["__proto__", ["Bad"]],
  ]);
  expect(fieldErrors["toString"]).toBeUndefined();
});

test("prettify gives one clean line an issue", () => {
  const { issues } = v({ constructor: v.string().refine(() => false, "two\nlines") })
    .strict()
    .safeParse({ constructor: "", "\u001b[2J": 1 });
  expect(prettify(issues!)).toBe('✖ constructor: two lines\n✖ ["\\u001b[2J"]: Unknown key');
});

test("a name is not cut in the middle of an emoji", () => {
  const names = (...path) => Object.keys(flatten([issue(path)]).fieldErrors);
  const emoji = (count) => "😀".repeat(count);
  expect([names(emoji(300)), names(`a${emoji(300)}`), names("ab", emoji(300))]).toEqual([
    [`${emoji(256)}…`],
    [`a${emoji(255)}…`],
    [`ab.${emoji(254)}…`],
  ]);
  expect(prettify([issue([`a${emoji(40)}`])])).toBe(`✖ ["a${emoji(31)}…"]: Bad`);
});
