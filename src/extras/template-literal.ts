import { kindOf } from "../core/definition.js";
import { assert, escapeRegExp } from "../core/values.js";
import { FormatSchema, type Schema } from "../index.js";

type Printable = string | number | bigint | boolean;
type Part = string | number | Schema<Printable, unknown>;

type Joined<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? `${(First extends { readonly __type: infer T } ? T : First) & Printable}${Joined<Rest>}`
  : "";

// Lazy, so that a number after it gets all its digits and its sign.
const ANY = "[\\s\\S]*?";

// Bounded, so that a free text before one of these costs a fixed amount at each position.
const TOKENS: Record<string, [source: string, convert: (text: string) => unknown]> = {
  string: [ANY, String],
  number: ["-?(?:0|[1-9]\\d{0,20})(?:\\.\\d{1,24})?(?:e[+-]?\\d\\d?)?", Number],
  bigint: ["-?(?:0|[1-9]\\d{0,77})", BigInt],
  boolean: ["true|false", (text) => text === "true"],
};

function tokenOf(part: Part): [source: string, convert: (text: string) => unknown] {
  if (typeof part !== "object") return [escapeRegExp(part), String];
  const { kind, data } = part["~def"];
  if (kind === "enum") {
    const values = data as unknown[];
    return [values.map(escapeRegExp).join("|"), (text) => values.find((value) => String(value) === text)];
  }
  assert(Object.hasOwn(TOKENS, kind!), "Expected text, or a schema for a string, number, bigint, boolean or enum");
  return TOKENS[kind!]!;
}

/** A string made of these parts in turn: fixed text, or a schema that its piece of the text must pass. */
export function templateLiteral<const Parts extends readonly Part[]>(
  parts: Parts,
  message: string = "Must have the right format",
): FormatSchema<Joined<Parts>> {
  const tokens = parts.map(tokenOf);
  const lastFree = tokens.map(([source]) => source).lastIndexOf(ANY);
  const groups: number[] = [];
  let source = "";
  let opened = 0;
  let locked = 0;
  tokens.forEach(([token], index) => {
    // Each free text but the last ends at the first place where what follows fits, and a lookahead
    // with a back-reference locks that in. Trying every split would take polynomial time.
    if (token === ANY && locked) source += `))\\${locked}`;
    if (token === ANY) locked = index < lastFree ? ++opened : 0;
    source += token === ANY && locked ? `(?=((${ANY})` : `(${token})`;
    groups.push(++opened);
  });
  const pattern = new RegExp(`^${source}$`);

  const checked = parts.flatMap((part, index) =>
    typeof part === "object" && (part["~def"].rules.length || !kindOf(part["~def"])) ? [index] : [],
  );
  const test = (text: string): boolean => {
    const pieces = pattern.exec(text);
    const passes = (index: number): boolean =>
      (parts[index] as Schema<unknown>).check(tokens[index]![1](pieces![groups[index]!]!));
    return !!pieces && checked.every(passes);
  };
  // The pattern knows nothing of the parts' rules, so with any of those it does not describe the format.
  return new FormatSchema("template", message, test, checked.length ? undefined : pattern.source);
}
