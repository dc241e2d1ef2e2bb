import * as messages from "../base/default-messages.js";
import { escapeRegExp } from "../base/values.js";
import { defOf, hasUsersRead } from "../engine/definition.js";
import { assertRoot } from "../engine/structure.js";
import { callsUser } from "../engine/traits.js";
import { FormatSchema, type Schema, type TypeWording } from "../index.js";

type Printable = string | number | bigint | boolean;
/** Fixed text, or a schema for a piece of the text. */
export type TemplatePart = string | number | Schema<Printable, unknown>;

/** The string that these parts make. */
export type TemplateOf<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? `${(First extends { readonly __type: infer T } ? T : First) & Printable}${TemplateOf<Rest>}`
  : "";

// Lazy, so that a number after it gets all its digits and its sign.
const ANY = "[\\s\\S]*?";

/** What a part matches, and how its piece of the text becomes a value. */
interface Token {
  readonly source: string;
  readonly convert: (text: string) => unknown;
}

// All but a string are bounded, so that a free text before one costs a fixed amount at each position.
function tokenOf(part: TemplatePart): Token {
  if (typeof part !== "object") return { source: escapeRegExp(part), convert: String };
  assertRoot(part, "templateLiteral");
  const { node } = defOf(part);
  switch (node.kind) {
    case "string":
      return { source: ANY, convert: String };
    case "number":
      return { source: "-?(?:0|[1-9]\\d{0,20})(?:\\.\\d{1,24})?(?:e[+-]?\\d\\d?)?", convert: Number };
    case "bigint":
      return { source: "-?(?:0|[1-9]\\d{0,77})", convert: BigInt };
    case "boolean":
      return { source: "true|false", convert: (text) => text === "true" };
    case "enum":
      return {
        source: node.values.map(escapeRegExp).join("|"),
        convert: (text) => node.values.find((value) => String(value) === text),
      };
    default:
      throw new TypeError(
        `templateLiteral takes text, or a string, number, bigint, boolean or enum schema, not ${node.kind}`,
      );
  }
}

/** Whether a part asks more than its token does. */
const hasRules = (part: TemplatePart): part is Schema<Printable, unknown> =>
  typeof part === "object" && (defOf(part).rules.length > 0 || hasUsersRead(defOf(part)));

/** A string made of these parts in turn: fixed text, or a schema that its piece of the text must pass. */
export function templateLiteral<const Parts extends readonly TemplatePart[]>(
  parts: Parts,
  message?: TypeWording,
): FormatSchema<TemplateOf<Parts>> {
  const tokens = parts.map(tokenOf);
  const lastFree = tokens.map((token) => token.source).lastIndexOf(ANY);
  const groups: number[] = [];
  let source = "";
  let opened = 0;
  let locked = 0;
  tokens.forEach(({ source: token }, index) => {
    // Each free text but the last ends at the first place where what follows fits, and a lookahead
    // with a back-reference locks that in. Trying every split would take polynomial time.
    if (token === ANY && locked) source += `))\\${locked}`;
    if (token === ANY) locked = index < lastFree ? ++opened : 0;
    source += token === ANY && locked ? `(?=((${ANY})` : `(${token})`;
    groups.push(++opened);
  });
  const pattern = new RegExp(`^${source}$`);

  const checks = parts.flatMap((part, index) =>
    hasRules(part) ? [{ part, convert: tokens[index]!.convert, group: groups[index]! }] : [],
  );
  const test = (text: string): boolean => {
    const pieces = pattern.exec(text);
    return !!pieces && checks.every(({ part, convert, group }) => part.check(convert(pieces[group]!)));
  };
  // The tokens know nothing of the parts' rules, so with any of those they do not describe the format.
  const portable = checks.length ? undefined : `^${tokens.map((token) => `(${token.source})`).join("")}$`;
  const hasCallbacks = checks.some(({ part }) => callsUser(defOf(part)));
  return new FormatSchema(
    { name: "template", _standard: messages.WRONG_FORMAT, test, pattern: portable, _callsUser: hasCallbacks },
    message,
  );
}
