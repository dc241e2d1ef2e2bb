import { RE2JS } from "re2js";
import { isIPv4, isIPv6 } from "node:net";
import { setFlagsFromString } from "node:v8";
import { type Brand, type Infer, type InferInput, StringSchema, v } from "vetlet";
import * as formats from "vetlet/formats";
import { toJsonSchema } from "vetlet/json-schema";
import { faults, messages, sameType, verdicts } from "../support/expect";
import { seeded } from "../support/random";
import { exportsOf } from "../support/exports";

// V8 does this by itself in a process that has compiled many patterns, and they then use far more stack.
setFlagsFromString("--no-regexp-optimization");
afterAll(() => setFlagsFromString("--regexp-optimization"));

const words = (text: string) => text.trim().split(/\s+/);
const long = (length) => "a".repeat(length);
const header = Buffer.from('{"alg":"none"}').toString("base64url");

/** Accepted and refused texts for every format. The first accepted one also gets the common checks. */
const table: Record<keyof typeof formats, [string[], string[]]> = {
  cuid: [["cjld2cjxh0000qzrmn831i7rn"], ["c123", "xjld2cjxh0000qzrmn831i7rn", "cJLD2cjxh0000qzrmn831i7rn"]],
  cuid2: [
    ["tz4a98xxat96iws9zmbrgj3a", "ab"],
    ["a", "1z4a98", "Tz4a98", "a".repeat(33)],
  ],
  nanoid: [["V1StGXR8_Z5jdHi6B-myT"], ["V1StGXR8_Z5jdHi6B-my", "V1StGXR8_Z5jdHi6B+myT"]],
  isoDuration: [
    ["PT2H15S", "PT2.5S", "P1Y2D", "P0,5D", "P3W", "P1Y2M3DT4H5M6S"],
    ["P", "PT", "P1DT", "P1.5DT1H", "PT1.5H2M", "P1W1D", "PT1S1M", "PT.5S", "pt1s"],
  ],
  url: [
    words(
      "https://example.com/a1?b=c#d HTTP://localhost:8080 http://[::1]/ https://bücher.example/é https://u:p@example.com",
    ),
    [
      ...words(
        "javascript:x http:/example.com http:///a http://a:99999 http:// ftp://a.b //a.b http://a\\b http://?a http://:80",
      ),
      "http://a.b/c d",
      " http://a.b",
      "http://a\t.b",
      "http://a.b/\0",
    ],
  ],
  uri: [
    words(
      "http://a.b/c1%20?d#e urn:x:y mailto:a@b a: a:/ a:// file:///c ldap://[2001:db8::7]:1/c=GB?x x://[v1.a:b] x://u:p@h: x:/a//b",
    ),
    [
      ...words(
        "//a/b /a a 1a:b a_b:c a:%2 a:%zz a:b#c#d a://[::g] a://h:x a://a@b@c a:é a:[b] a:<b> a:b\\c a://[1.2.3.4]",
      ),
      "a:b c",
    ],
  ],
  uuid: [
    words("00000000-0000-0000-0000-000000000001 F81D4FAE-7dec-f1d0-f765-00a0c91e6bf6"),
    words(
      "00000000000000000000000000000001 0000000g-0000-0000-0000-000000000001 {00000000-0000-0000-0000-000000000001}",
    ),
  ],
  isoDate: [
    words("2024-02-29 2000-02-29 0000-01-01 9999-12-31"),
    words("2023-02-29 1900-02-29 2024-04-31 2024-13-01 2024-1-01 20240101 2024-01-01T00:00:00Z"),
  ],
  isoTime: [
    words("01:02:03Z 23:59:60z 00:29:60.5+00:30 15:59:60-08:00 23:29:60+23:30 12:00:00.123456789-00:00"),
    words(
      "01:02:03 01:02Z 24:00:00Z 22:59:60Z 23:59:60+01:00 23:59:61Z 01:02:03+24:00 01:02:03+0100 01:02:03.Z 01:02:03,5Z",
    ),
  ],
  isoDateTime: [
    [new Date(1e12).toISOString(), ...words("2016-12-31t23:59:60z 2017-01-01T00:59:60+01:00")],
    [...words("2023-02-29T00:00:00Z 2024-01-01T00:00:00 2016-12-31T23:58:60Z 2024-01-01"), "2024-01-01 00:00:00Z"],
  ],
  duration: [
    words("P1Y2M3DT4H5M6S P1M PT1M P2W P1M1D PT36H PT1M1S P1YT1S P0D"),
    words("P PT P1YT P1Y1D PT1H1S P1W1D P1WT1H PT0.5S P1D1Y P1S PT1D -P1D 1D P1"),
  ],
  hostname: [
    [
      ...words("a1.example localhost 1a.b2 xn--bcher-kva.example A-B"),
      `${long(63)}.${long(63)}.${long(63)}.${long(61)}`,
    ],
    [...words("-a a- a..b .a a. a_b é.com 1.2.3.4"), long(64), `${long(63)}.${long(63)}.${long(63)}.${long(62)}`],
  ],
  ipv4: [words("1.2.3.4 0.0.0.0 255.249.199.10"), words("1.2.3 1.2.3.4.5 256.1.1.1 01.2.3.4 1.2.3.0x4")],
  ipv6: [
    words("::1 :: 1:: 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 ::ffff:1.2.3.4 1:2:3:4:5:6:1.2.3.4 aBcD::1"),
    words(
      "1 ::: 1::2::3 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4::5:6:7:8 12345:: ::1.2.3 ::01.2.3.4 1.2.3.4:: 1:2:3:4:5:6::1.2.3.4 fe80::1%eth0 [::1]",
    ),
  ],
  cidr: [
    words("10.0.0.0/8 0.0.0.0/0 1.2.3.4/32 2001:db8::/128"),
    words("10.0.0.0 10.0.0.0/33 10.0.0.0/08 10/8 ::/129 ::/"),
  ],
  mailbox: [
    [
      ...words('a1@b.c a@localhost a@[1.2.3.004] a@[ipv6:1::1.2.3.4] a@[IPv6:1:2:3:4:5:6:7:8] ""@b.c'),
      '"a \\" @"@b.c',
      `"${long(62)}"@b.c`,
    ],
    [
      ...words('a a..b@c.d "a"b"@c.d "a\\"@c.d a@[1.2.3.256] a@[::1] a@[IPv6:1:2:3:4:5:6:7::] a@b-.c é@b.c'),
      `${long(65)}@b.c`,
      `"${long(63)}"@b.c`,
      `"@${long(63)}"@b.c`,
    ],
  ],
  idnEmail: [
    words("a1@b.co josé@bücher.example 用户@例子.广告 उपयोगकर्ता@उदाहरण.भारत"),
    [...words("é@b é..é@b.co é@-é.co 😀@b.co é@b.12"), "a\u202e@b.co", `${"é".repeat(65)}@b.co`],
  ],
  base64: [["QUJ1", "", "QQ==", "QUI=", "+/+/"], words("Q QQ QQ= Q=== QQ==QQ== -_-_")],
  base64url: [["QUJ1", "", "QQ", "QQ==", "QUI", "-_-_"], words("Q QQ= QUJD= +/+/")],
  hex: [words("1aF 00"), ["", "0x1", "g"]],
  ulid: [
    words("01J9ZZZZZZABCDEFGHJKMNPQRS 7zzzzzzzzzzzzzzzzzzzzzzzzz"),
    words("81J9ZZZZZZABCDEFGHJKMNPQRS 01J9ZZZZZZABCDEFGHJKMNPQRU 01J9"),
  ],
  e164: [words("+12025550123 +123456789012345"), [...words("12025550123 +0123 +1 +1234567890123456"), "+1 202"]],
  mac: [words("01:23:45:67:89:aB 01-23-45-67-89-AB"), words("01:23-45:67:89:ab 01:23:45:67:89 0123456789ab")],
  slug: [words("a-1 a 2024-in-review"), ["", ...words("-a a- a--b A a_b é")]],
  semver: [
    words("1.2.3 0.0.0 1.0.0-0a.0.x-y--.-+001.b 1.0.0+a-01 1.0.0--"),
    words(
      "v1.2.3 1.2 01.2.3 1.2.3- 1.2.3-01 1.2.3-a.00+b 1.2.3-a..b 1.2.3-.a 1.2.3-a.+b 1.2.3+ 1.2.3+a. 1.2.3+a+b 1.2.3.4",
    ),
  ],
  jwt: [
    [`${header}.e30.c2l1`, `${header}.e30.`],
    [
      `${header}.e30`,
      `${header}..c2ln`,
      `${header}.e30.c`,
      `${header}.e30.c2ln.c2ln`,
      "e30.e30.c2ln",
      "bnVsbA.e30.",
      "abcd.abcd.abcd",
    ],
  ],
  creditCard: [
    ["4111111111111111", "4111 1111 1111 1111", "3782-822463-10005"],
    ["4111111111111112", "4111  1111 1111 1111", "18", "4111111111111111 "],
  ],
  iban: [
    ["GB82WEST12345698765432", "GB82 WEST 1234 5698 7654 32", "NO9386011117947"],
    words("GB83WEST12345698765432 gb82west12345698765432 GB82"),
  ],
};

describe.each(Object.entries(table))("%s", (name, [good, bad]) => {
  const schema = formats[name]();

  test("follows its grammar", () => verdicts(schema, good, bad));

  test("refuses a trailing newline and digits of other scripts", () => {
    verdicts(schema, [], [`${good[0]}\n`, `\n${good[0]}`, ...(name === "url" ? [] : [good[0].replace(/\d/, "৪")])]);
  });

  test("is a string schema, checked after trim, with a message last", () => {
    expect(schema).toBeInstanceOf(StringSchema);
    expect([schema.trim().parse(` ${good[0]} `), faults(schema, "\0")]).toEqual([good[0], ["format"]]);
    expect(messages(formats[name](...(/^(url|uuid|iso(Date)?Time)$/.test(name) ? [{}, "m"] : ["m"])), "\0")).toEqual([
      "m",
    ]);
  });

  test("survives 10 MB that nearly match", () => {
    const text = good[0];
    for (const at of [0, text.length >> 1, text.length - 2]) {
      for (const filler of [text.slice(at, at + 2), "é"]) {
        expect(schema.check(`${text.slice(0, at)}${filler.repeat(1e7 / filler.length)}${text.slice(at)}\0`)).toBe(
          false,
        );
      }
    }
  });
});

test("10 MB that do match are accepted", () => {
  const digits = "1".repeat(1e7);
  const texts = {
    base64: digits,
    base64url: digits,
    hex: digits,
    slug: "a-".repeat(5e6) + "a",
    semver: `1.0.0-${"a.".repeat(5e6)}a`,
    uri: `a:${"%20".repeat(4e6)}`,
    url: `http://a.b/${digits}`,
    duration: `P${digits}D`,
    isoTime: `23:59:60.${digits}Z`,
    jwt: `${header}.${digits}.`,
  };
  expect(Object.keys(texts).filter((name) => !formats[name]().check(texts[name]))).toEqual([]);
});

test("options", () => {
  verdicts(
    formats.uuid({ version: 4 }),
    ["00000000-0000-4000-B000-000000000000"],
    words("00000000-0000-7000-b000-000000000000 00000000-0000-4000-c000-000000000000"),
  );
  verdicts(
    formats.url({ protocols: ["git+ssh", "mailto:"] }),
    words("git+ssh://h/r mailto:a@b.co"),
    words("https://a.b gitssh://h git+ssh:h"),
  );
  verdicts(formats.isoTime({ local: true }), words("08:30 08:30:05.123 08:30:05Z"), words("8:30 08:30Z 23:59:60"));
  verdicts(
    formats.isoDateTime({ local: true }),
    words("2024-02-29T08:30 2024-02-29T08:30:00+01:00"),
    words("2023-02-29T08:30 2024-02-29"),
  );
  for (const define of [
    () => formats.uuid({ version: 9 as never }),
    () => formats.url({ protocols: [] }),
    () => formats.url({ protocols: [".*"] }),
  ])
    expect(define).toThrow(TypeError);
});

test("isoDate agrees with the calendar for 400 years", () => {
  const schema = formats.isoDate();
  const pad = (number) => `${number}`.padStart(2, "0");
  const wrong: string[] = [];
  for (let year = 1800; year < 2200; year++) {
    for (let month = 1; month <= 12; month++) {
      for (let day = 27; day <= 32; day++) {
        const text = `${year}-${pad(month)}-${day}`;
        if (schema.check(text) !== (new Date(year, month - 1, day).getDate() === day)) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("IP addresses agree with Node's own parser", () => {
  const { pick, below } = seeded(1);
  const join = (parts, separator, limit) => Array.from({ length: 1 + below(limit) }, () => pick(parts)).join(separator);
  const texts = Array.from({ length: 20000 }, (_, n) =>
    n % 4
      ? join(["1", "1", "ab", "ffff", "0", "", "", "1.2.3.4"], ":", 9)
      : join(["0", "9", "01", "199", "255", "256"], ".", 5),
  );
  for (const [schema, judge] of [
    [formats.ipv4(), isIPv4],
    [formats.ipv6(), isIPv6],
  ] as const) {
    expect(texts.filter(judge).length).toBeGreaterThan(100);
    verdicts(
      schema,
      texts.filter(judge),
      texts.filter((text) => !judge(text)),
    );
  }
});

test("the whole module extends v, and each output has its own brand", () => {
  const app = v.extend(formats);
  const schema = app({ id: app.uuid().toLowerCase() });
  sameType<Infer<typeof schema>, { id: string & Brand<"Uuid"> }>(true);
  sameType<InferInput<typeof schema>, { id: string }>(true);
  // @ts-expect-error a slug is not a UUID
  const id: Infer<typeof schema>["id"] = app.slug().parse("a");
  expect(schema.check({ id })).toBe(false);
});

test("url refuses an empty label, and takes other protocols when asked", () => {
  verdicts(
    formats.url(),
    ["https://example.com./a..b"],
    ["https://example..com", "http://.", "http://.example.com", "postgres:///app"],
  );
  verdicts(
    formats.url({ protocols: ["postgres", "https"] }),
    ["postgres:///app?host=/run/pg", "postgres://db/app"],
    ["https:///app", "postgres://", "postgres:app"],
  );
  verdicts(
    formats.url({ protocols: "any" }),
    ["redis://cache:6379", "mailto:a@b.co", "postgres:///app", "https://a.b"],
    ["http:example.com", "https:///a", "example.com", "a:b c", "redis://a..b"],
  );
  expect(formats.duration().safeParse("PT2H15S").error!.message).toBe("Must be a duration such as P1DT12H");
});

test.each(exportsOf(formats))("%s exports a pattern that RE2 compiles, and that refuses no valid value", (name) => {
  const { pattern, maxLength = Infinity } = toJsonSchema(formats[name]()) as { pattern: string; maxLength?: number };
  const matcher = RE2JS.compile(pattern);
  expect(table[name][0].filter((text) => !matcher.matcher(text).find() || [...text].length > maxLength)).toEqual([]);
});

test("url hands no long authority to the platform's parser, which takes quadratic time over it", () => {
  const parser = jest.spyOn(globalThis, "URL");
  const parses = (schema, text) => (parser.mockClear(), schema.check(text), parser.mock.calls.length);
  const counts = [formats.url(), formats.url({ protocols: "any" })].map((schema) =>
    [`http://${"é".repeat(2048)}/`, `http://${"é".repeat(2049)}/`, `http://a.b/${long(5000)}`].map((text) =>
      parses(schema, text),
    ),
  );
  parser.mockRestore();
  expect(counts).toEqual(Array(2).fill([1, 0, 1]));
});
