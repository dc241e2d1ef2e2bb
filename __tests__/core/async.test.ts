import { v } from "vetlet";
import { labels } from "../support/expect";

const no = async () => false;
const yes = async () => true;
const faults = async (schema, input, options?) => labels((await schema.safeParseAsync(input, options)).issues);

test.each(["parse", "safeParse", "check"] as const)("%s never takes a promise for true", (method) => {
  const thenable = () => ({ then: (resolve) => resolve(false) });
  for (const schema of [
    v.string().refine(no),
    v.string().refine(thenable),
    v.custom(no as never),
    v.string().refine(no).catch("x"),
  ]) {
    expect(() => schema[method]("a")).toThrow(
      expect.objectContaining({ name: "TypeError", message: expect.stringContaining("parseAsync") }),
    );
  }
});

test("refinements run side by side, and report in order with full paths", async () => {
  const waiting: (() => void)[] = [];
  const slow = (text) => new Promise((resolve) => waiting.push(() => resolve(text === "ok")));
  const result = faults(v({ list: v.array(v.string().refine(slow)), n: v.number() }), { list: ["x", "ok", "y"] });
  expect(waiting).toHaveLength(3);
  waiting.reverse().forEach((finish) => finish());
  expect(await result).toEqual(["list.0 custom", "list.2 custom", "n required"]);
});

test("parseAsync gives the value or rejects", async () => {
  await expect(v.string().trim().refine(yes).parseAsync(" a ")).resolves.toBe("a");
  await expect(v.string().refine(no, "Taken").parseAsync("a")).rejects.toThrow("Taken");
});

test("a field is reported once, at its first failed rule", async () => {
  expect(await faults(v.string().refine(no, { code: "first" }).refine(no).min(5), "a")).toEqual(["first"]);
  expect(await faults(v.string().refine(yes).min(5), "a")).toEqual(["min"]);
});

test("they choose no option and trigger no catch; an abandoned option's are discarded", async () => {
  expect(await faults(v.union([v.string().refine(no), v.string()]), "a")).toEqual(["custom"]);
  expect(await faults(v.string().refine(no).catch("x"), "a")).toEqual(["custom"]);
  const first = v({ a: v.string().refine(no), b: v.number() });
  expect(await faults(v.union([first, v({ a: v.string() })]), { a: "x" })).toEqual([]);
});

test("maxIssues and refineFields apply", async () => {
  expect(await faults(v.array(v.string().refine(no)), ["a", "b", "c"], { maxIssues: 2 })).toEqual([
    "0 custom",
    "1 custom",
  ]);
  expect(await faults(v({ a: v.string(), b: v.string() }).refineFields(["a", "b"], no), { a: "", b: "" })).toEqual([
    "b custom",
  ]);
});

test("a rejection propagates, and one that nobody awaits is handled", async () => {
  const error = new Error("down");
  await expect(
    v
      .string()
      .refine(() => Promise.reject(error))
      .safeParseAsync("a"),
  ).rejects.toBe(error);

  // Jest hides `unhandledRejection` from tests, so this looks for the handler itself.
  const rejected = Promise.reject(error);
  const then = jest.spyOn(rejected, "then");
  const abandoned = v({ a: v.string().refine(() => rejected), b: v.number() });
  await v.union([abandoned, v.unknown()]).parseAsync({ a: "x" });
  expect(() => abandoned.parse({ a: "x" })).toThrow(TypeError);
  expect(then.mock.calls.map(([, onRejected]) => typeof onRejected)).toEqual(["function", "function"]);
});

test("an async transform is refused, not left as a promise", async () => {
  await expect(v.string().transform(yes).parseAsync("a")).rejects.toThrow("cannot be async");
});
