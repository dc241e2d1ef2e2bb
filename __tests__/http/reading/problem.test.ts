import { v, ValidationError } from "vetlet";
import { flatten, prettify } from "vetlet/errors";
import { toProblem, toResponse } from "vetlet/http";

const KIB = 1024;
const nulls = Array(100).fill(null);
const Scores = v.record(v.string(), v.array(v.number()));
const Tree = v.lazy(() => v.union([v.array(v.number()), v.record(v.string(), Tree)]));
const nested = (levels, key) => (levels ? { [key]: nested(levels - 1, key) } : nulls);
const many = (count, issue) => new ValidationError(Array(count).fill({ code: "a", path: [], message: "No", ...issue }));

test.each<[string, () => ValidationError | undefined]>([
  ["a long key", () => Scores.safeParse({ ["k".repeat(1000 * KIB)]: nulls }).error],
  ["a long key of escapes", () => Scores.safeParse({ ["\0\ud800".repeat(50 * KIB)]: nulls }).error],
  ["a deep path", () => Tree.safeParse(nested(250, "\x85".repeat(200))).error],
  ["a deep path of escapes", () => Tree.safeParse(nested(250, "\0".repeat(200))).error],
  ["a long list of values", () => v.array(v.enum([...Array(5000).keys()])).safeParse(nulls).error],
  ["wide characters", () => many(100, { message: "€".repeat(300) })],
])("%s makes no answer, message or name grow", async (_, make) => {
  const error = make()!;
  const before = error.issues[0].path.slice();
  const text = await toResponse(error).text();
  const { issues, omitted = 0, status } = JSON.parse(text);
  expect([Buffer.byteLength(text) <= 64 * KIB, text.includes("…"), status]).toEqual([true, true, 422]);
  expect([issues.length > 0, issues.length + omitted, error.issues[0].path]).toEqual([true, 100, before]);
  expect(JSON.parse(text)).toEqual(toProblem(error));
  for (const shown of [error.message, prettify(error.issues), Object.keys(flatten(error.issues).fieldErrors).join()])
    expect(shown.length).toBeLessThan(64 * KIB);
});

test("a problem that fits stays as it is, and a larger one says how much it lacks", () => {
  const ordinary = many(3, { path: ["k".repeat(5000)], message: "m".repeat(5000) });
  expect(toProblem(ordinary)).toEqual({
    type: "about:blank",
    title: "Unprocessable Content",
    status: 422,
    issues: ordinary.issues,
  });
  const large = toProblem(many(100_000, {}));
  expect([large.issues.length, large.omitted, JSON.stringify(large).length <= 64 * KIB]).toEqual([1721, 98_279, true]);
});

test("a shortened problem has no half of an emoji, and a list keeps its 96 items", () => {
  const text = `a${"😀".repeat(200)}`;
  const [{ path, message, params }] = toProblem(
    many(100, { path: [text], message: text, params: { values: Array(99).fill("😀") } }),
  ).issues;
  const cut = `a${"😀".repeat(47)}…`;
  expect([path, message, params]).toEqual([[cut], cut, { values: [...Array(96).fill("😀"), "…"] }]);
});
