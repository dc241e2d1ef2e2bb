// What a form costs, beside qs, busboy and URLSearchParams. Each case runs in a process of its own, for its peak memory.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import busboy from "busboy";
import qs from "qs";
import { file, jsonValue } from "../dist/extras.mjs";
import { safeParseBody } from "../dist/http.mjs";
import { v } from "../dist/index.mjs";
import { figure, lowerQuartile, table } from "./report.js";

const MIB = 2 ** 20;
const [FORM, MULTIPART] = [
  "application/x-www-form-urlencoded",
  "multipart/form-data; boundary=----boundary7MA4YWxkTrZu0gW",
];
const DELIMITER = "------boundary7MA4YWxkTrZu0gW";
const range = (length, make) => Array.from({ length }, (_, n) => make(n));

/** A request that delivers the body as a socket does, in fresh chunks of 64 KiB. */
function incoming(body, type) {
  function* chunks() {
    for (let at = 0; at < body.length; at += 65_536) yield Buffer.from(body.subarray(at, at + 65_536));
  }
  return Object.assign(Readable.from(chunks()), { headers: { "content-type": type } });
}

/** As many of the fields as fit in 1 MiB and under `maxFields`. */
function filled(field, separator = "&", end = "") {
  const fields = [];
  for (
    let size = end.length;
    fields.length < 99_990 && (size += field(fields.length).length + separator.length) < MIB - 600;
  ) {
    fields.push(field(fields.length));
  }
  return fields.join(separator) + end;
}

const viaQs = async (request) =>
  qs.parse(`${await buffer(request)}`, { parameterLimit: Infinity, arrayLimit: Infinity });
const viaBusboy = (request) =>
  new Promise((resolve) =>
    request.pipe(busboy(request)).on("file", (_, stream) => resolve(stream.toArray().then(Buffer.concat))),
  );
const FLAT = "a=1&".repeat(MIB / 4);
const viaPlatform = () => new URLSearchParams(FLAT);

const rows = (count) => ({
  body: () => range(count / 2, (n) => `rows%5B${n}%5D%5Bsku%5D=SKU-${n}&rows%5B${n}%5D%5Bqty%5D=${n}`).join("&"),
  schema: v({ rows: v.array({ sku: v.string().min(1), qty: v.number().int() }) }),
  peer: ["qs", viaQs],
});
const flat = (count) => ({
  body: () => range(count, (n) => `field${n}=value+${n}`).join("&"),
  schema: v.record(v.string(), v.string()),
  peer: ["qs", viaQs],
});
const upload = (size) => ({
  body() {
    const head = `${DELIMITER}\r\nContent-Disposition: form-data; name="up"; filename="a.bin"\r\n\r\n`;
    const tail = `\r\n${DELIMITER}--`;
    const body = Buffer.alloc(head.length + size + tail.length, crypto.getRandomValues(new Uint8Array(65_536)));
    body.write(head);
    body.write(tail, body.length - tail.length);
    return body;
  },
  type: MULTIPART,
  schema: v({ up: file() }),
  peer: ["busboy", viaBusboy],
});
const hostile = (body, schema, more) => ({ body, schema, peer: ["URLSearchParams", viaPlatform], ...more });
const deepName = (n) => `k${n}${".a".repeat(250)}=1`;
const Refined = v.lazy(() => v.union([v.string(), v.record(v.string(), Refined).refine(Boolean)]));

const Late = v.lazy(() => v.union([v.string(), v.record(v.string(), Late).refine(async () => true)]));

const cases = {
  "1,000 fields, flat": flat(1000),
  "10,000 fields, flat": flat(10_000),
  "1,000 fields, rows": rows(1000),
  "10,000 fields, rows": rows(10_000),
  "a 20 MiB file": upload(20 * MIB),
  "a 130 MiB file": upload(130 * MIB),
  "1 MiB of `a&`, past `maxFields`": hostile(() => "a&".repeat(MIB / 2), v({}), { fails: true }),
  "1 MiB of unknown keys": hostile(() => filled((n) => `k${n}=%C3%A9`), v({})),
  "1 MiB of rows": hostile(() => filled((n) => `r[${n}].n=1`), v({ r: v.array({ n: v.number() }) })),
  "1 MiB of rows with a refinement": hostile(
    () => filled((n) => `r[${n}].n=1`),
    v({ r: v.array({ n: v.number().refine(Boolean) }) }),
  ),
  "1 MiB of empty files": hostile(
    () => filled(() => `${DELIMITER}\r\nContent-Disposition:;name=f;filename=a\r\n\r\n\r\n`, "", `${DELIMITER}--`),
    v({ f: v.array(file()) }),
    { type: MULTIPART },
  ),
  "1 MiB of deep keys, `loose()`": hostile(() => filled(deepName), v({}).loose()),
  "1 MiB of deep keys, `jsonValue()`": hostile(() => filled(deepName), jsonValue()),
  "the same, and the last too deep": hostile(() => filled(deepName, "&", `&z${".a".repeat(255)}=1`), jsonValue(), {
    fails: true,
  }),
  "1 MiB of deep keys, a refinement at each level": hostile(() => filled(deepName), Refined, { fails: true }),
  "as many deep keys as pass, an async refinement at each level": hostile(() => range(79, deepName).join("&"), Late),
  "1 MiB of short nested keys, an async refinement in each": hostile(
    () => filled((n) => `${n.toString(36)}.a.a.a=1`),
    v.record(v.string(), { a: { a: { a: v.number().refine(async () => true) } } }),
  ),
  "deep keys behind a prefix, and the last too deep": hostile(
    () => filled((n) => `${"p.".repeat(20)}k${n}${".a".repeat(230)}=1`, "&", `&${"p.".repeat(255)}z=1`),
    jsonValue(),
    { fails: true },
  ),
};

async function measure({ body: makeBody, type = FORM, schema, peer: [name, peer], fails = false }) {
  const made = makeBody();
  const body = typeof made === "string" ? Buffer.from(made) : made;
  async function ours(request) {
    assert.equal((await safeParseBody(schema, request, { maxBytes: body.length })).success, !fails);
  }
  globalThis.gc();
  const before = process.memoryUsage().rss;
  await ours(incoming(body, type));
  const peak = process.resourceUsage().maxRSS * 1024 - before;

  const times = [[], []];
  for (const started = performance.now(); times[0].length < 2 || performance.now() - started < 2000;) {
    for (const [index, run] of [ours, peer].entries()) {
      if (body.length > MIB / 2) globalThis.gc();
      const from = performance.now();
      await run(incoming(body, type));
      times[index].push(performance.now() - from);
    }
  }
  const [own, theirs] = times.map(lowerQuartile);
  const ms = (time) => (time < 1 ? time.toFixed(2) : figure(time));
  return [ms(own), `${name} ${ms(theirs)}`, `${(own / theirs).toFixed(2)}x`, Math.round(peak / MIB)];
}

if (process.argv[2] in cases) console.log(JSON.stringify(await measure(cases[process.argv[2]])));
else {
  const names = Object.keys(cases).filter((name) => new RegExp(process.argv[2] ?? "").test(name));
  const measured = names.map((name) => [
    name,
    ...JSON.parse(execFileSync(process.execPath, ["--expose-gc", process.argv[1], name])),
  ]);
  table("Forms", ["Body", "ms", "Peer, ms", "Of the peer's time", "Peak MiB"], measured);
}
