import * as rootExtras from "vetlet/extras";
import * as v from "vetlet/mini";
import { coerce } from "vetlet/mini/coerce";
import { bigint, file } from "vetlet/mini/extras";
import { labels, sameType } from "../support/expect";

const picture = new File(["1234"], "a.png", { type: "image/png" });

test("file and bigint are mini schemas with the root's rules and issues", () => {
  const pairs = [
    [file("No file").maxSize(4).type("image/*"), rootExtras.file("No file").maxSize(4).type("image/*")],
    [bigint().min(1n).max(9n), rootExtras.bigint().min(1n).max(9n)],
  ] as const;
  const inputs = [picture, new File(["12345"], "a.png"), new File([], "a.txt"), 0n, 1n, 10n, 1, undefined];
  for (const [small, large] of pairs) {
    expect(small).toBeInstanceOf(v.Schema);
    for (const input of inputs) expect(small.safeParse(input).issues).toEqual(large.safeParse(input).issues);
  }
  expect(pairs.map(([small]) => inputs.filter((input) => small.check(input)))).toEqual([[picture], [1n]]);
});

test("in a form", () => {
  const Upload = coerce(v.object({ id: bigint(), avatar: file().optional() }));
  sameType<v.Infer<typeof Upload>, { id: bigint; avatar?: File | undefined }>(true);
  const form = new FormData();
  form.set("avatar", new File([], ""));
  expect(labels(Upload.safeParse(form).issues)).toEqual(["id required"]);
  form.set("id", "7");
  form.set("avatar", picture);
  expect(Upload.parse(form)).toEqual({ id: 7n, avatar: picture });
});
