// What React's server runtime hands to an action, and what it will send back. Needs `--conditions=react-server`.
import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import busboy from "busboy";
import { encodeReply } from "react-server-dom-webpack/client.edge";
import { decodeReplyFromBusboy, renderToPipeableStream } from "react-server-dom-webpack/server.node";
import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { flatten } from "vetlet/errors";
import { file } from "vetlet/extras";

const form = new FormData();
form.append("name", "");
form.append("$ACTION_KEY", "k1");
form.append("avatar", new File([], ""));
const sent = new Response(await encodeReply([form]));
const parser = busboy({ headers: { "content-type": sent.headers.get("content-type") } });
const decoded = decodeReplyFromBusboy(parser, {});
// A browser sends an untouched file input with an empty name, which Node's own encoder leaves out.
parser.end((await sent.text()).replace(/(avatar")(?:; filename="[^"]*")?/, '$1; filename=""'));
const [received] = await decoded;
assert.equal(received.get("avatar").size, 0);

const { issues } = coerce(v({ name: v.string(), avatar: file().type("image/*").optional() }).strict()).safeParse(
  received,
);
const errors = flatten(issues);
assert.equal(errors.fieldErrors.constructor, undefined);
const payload = await text(renderToPipeableStream(errors, {}, { onError: assert.ifError }).pipe(new PassThrough()));
assert(payload.includes('{"formErrors":[],"fieldErrors":{"name":["Required"]}}'), payload);
console.log(received.get("avatar").name);
