import { jsonValue } from "vetlet/extras";
import { safeParseBody } from "vetlet/http";

const post = (names: string[]) =>
  new Request("http://localhost/", { method: "POST", body: new URLSearchParams(names.map((name) => [name, "1"])) });

// A form of over 20,000 groups is read in another way.
test.each([1, 100])("a form of %i names of 240 parts fits on the stack, at a schema's first parse", async (count) => {
  const names = Array.from({ length: count }, (_, index) => `k${index}${".a".repeat(239)}`);
  const { data, issues } = await safeParseBody(jsonValue(), post(names));
  expect(issues).toBeUndefined();
  expect(Object.keys(data!)).toHaveLength(count);
});
