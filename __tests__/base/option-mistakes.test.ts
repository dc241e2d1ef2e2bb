import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { file } from "vetlet/extras";
import { url, uuid } from "vetlet/formats";
import { parseBody, parseJson, parseQuery } from "vetlet/http";
import { toJsonSchema } from "vetlet/json-schema";

const text = v.string();
const post = () => new Request("http://localhost/", { method: "POST", body: "" });

test.each<[string, () => unknown]>([
  ['maxSize takes a number of bytes, 0 or more, not "1mb"', () => file().maxSize("1mb" as never)],
  ['type needs at least one type, such as "image/*" or ".csv"', () => file().type([])],
  ["maxBytes must be 0 or more, not 1mb", () => parseJson(text, post(), { maxBytes: "1mb" as never })],
  ["maxBytes must be 0 or more, not NaN", () => parseBody(text, post(), { maxBytes: NaN })],
  ["maxFields must be 0 or more, not -1", () => parseBody(text, post(), { maxFields: -1 })],
  ["parseQuery takes a request or a URL, not an object", () => parseQuery(text, {})],
  ['blank must be "absent" or "clear", not "null"', () => coerce(text, { blank: "null" as never })],
  ['newlines must be "lf" or left out, not "crlf"', () => coerce(text, { newlines: "crlf" as never })],
  ['A protocol must be a name such as "https", not "https://"', () => url({ protocols: ["https://"] })],
  ['protocols is empty: write a list such as ["https"], or "any"', () => url({ protocols: [] })],
  ["version must be 1 to 8, not 9", () => uuid({ version: 9 as never })],
  [
    "Unknown target x: use one of draft-2020-12, draft-07, openapi-3.0, openapi-3.1",
    () => toJsonSchema(text, { target: "x" as never }),
  ],
  [
    "Unknown unrepresentable x: use one of throw, ignore, approximate",
    () => toJsonSchema(text, { unrepresentable: "x" as never }),
  ],
])("a wrong option says: %s", (message, mistake) =>
  expect((async () => mistake())()).rejects.toMatchObject({ name: "TypeError", message }),
);
