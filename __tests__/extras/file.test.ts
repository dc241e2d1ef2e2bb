import { file } from "vetlet/extras";
import { messages, verdicts } from "../support/expect";

const named = (name: string, type = "") => new File(["x"], name, { type });

test("type takes an extension, in any case", () =>
  verdicts(
    file().type([".CSV", ".tar.gz"]),
    [named("a.csv"), named("A.Csv", "application/vnd.ms-excel"), named("a.tar.gz")],
    [named("a.csv.exe", "text/csv"), named("csv"), named("a.gz"), named("a", ".csv")],
  ));

test("type takes a list with commas", () => {
  const schema = file().type(" image/png,image/jpeg , video/*,.pdf,");
  verdicts(
    schema,
    [named("a", "image/png"), named("a", "image/jpeg"), named("a", "video/mp4"), named("a.pdf")],
    [named("a.png", "image/gif"), named("a")],
  );
  expect(messages(schema, named("a"))).toEqual(["Must be a file of type image/png or image/jpeg or video/* or .pdf"]);
  expect(() => file().type(" , ")).toThrow(TypeError);
});

test("type can take any file, or one without a type", () => {
  verdicts(file().type("*/*"), [named("a"), named("a", "text/csv")], ["a"]);
  verdicts(file().type(["text/csv", ""]), [named("a")], [named("a", "text/html")]);
});
