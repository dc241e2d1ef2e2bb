// The keywords for a schema's rules.
import { escapeRegExp } from "../base/values.js";
import type { Definition } from "../engine/definition.js";
import type { Kind } from "../engine/nodes.js";
import { type AnyRule, limitIn, type TestRule } from "../engine/rules/rule.js";
import { nodeOf } from "../engine/structure.js";
import { constrain } from "./merge.js";
import type { Dialect, JsonSchema } from "./options.js";
import { approximates, cannotExpress, type Place, takesText } from "./place.js";

/** The export of a schema's structure, with its rules added. */
export function withRules(structure: JsonSchema, def: Definition, place: Place): JsonSchema {
  const changes = def.rules.map(({ type }) => type === "change");
  let json = structure;
  def.rules.forEach((rule, index) => {
    // A rule describes the input only before the first change, and the output only after the last.
    if (changes[index] || (place._isOutput && changes.includes(true, index))) return;
    const isAfterChange = !place._isOutput && changes.slice(0, index).includes(true);
    const keywords = rule.type === "test" ? keywordsFor(rule, def, place) : undefined;
    const inexact = (): JsonSchema => cannotExpress(place, causeOf(rule, isAfterChange), () => keywords ?? {});
    json = constrain(json, keywords && !isAfterChange ? keywords : inexact());
  });
  return json.type === "integer" ? constrain(json, SAFE_INTEGERS) : json;
}

const SAFE_INTEGERS = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };

function causeOf(rule: AnyRule, isAfterChange: boolean): string {
  if (rule.type !== "test") return "a refinement";
  const name = rule.code === "format" ? `the format ${rule.params!.format}` : `the rule ${rule.code}`;
  return isAfterChange ? `${name} after trim or a case change` : `${name} here`;
}

/** The keywords that mean just what a rule does, or `undefined` if there are none. */
function keywordsFor(rule: TestRule, def: Definition, place: Place): JsonSchema | undefined {
  const { kind } = def.node;
  const { params = {}, _operand: operand } = rule;
  // These types have been refused or approximated already.
  if (kind === "date" || kind === "bigint" || kind === "file") return {};
  switch (rule.code) {
    case "min":
    case "max":
      return boundKeywords(rule, kind, place._dialect);
    case "type":
      return { type: "integer" };
    case "multiple_of":
      return { multipleOf: params.step };
    case "format":
      return formatKeywords(params.format as string, operand as string | undefined, !rule._callsUser);
    case "unique":
      // JSON Schema compares objects by content, and before any change. `unique()` does neither, but a client
      // should send no two equal items if they must differ in a key.
      return (operand === undefined ? isPlainScalar(def.members[0]!, place) : approximates(place))
        ? { uniqueItems: true }
        : undefined;
    default:
      return operand ? patternKeyword(operand as RegExp) : partKeyword(params);
  }
}

/** For `startsWith`, `endsWith` and `includes`, whose `params` hold the text under the method's name. */
function partKeyword(params: NonNullable<TestRule["params"]>): JsonSchema {
  const part = escapeRegExp(Object.values(params)[0] as string);
  return { pattern: "startsWith" in params ? `^${part}` : "endsWith" in params ? `${part}$` : part };
}

function boundKeywords(rule: TestRule, kind: Kind, dialect: Dialect): JsonSchema {
  const [side, limit] = [rule.code, limitIn(rule)];
  if (!Number.isFinite(limit)) return limit > 0 === (side === "max") ? {} : { not: {} };
  if (kind !== "number") return { [side + (kind === "string" ? "Length" : "Items")]: limit };
  const [inclusive, exclusive] = side === "min" ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"];
  if (!rule.params!.exclusive) return { [inclusive]: limit };
  return dialect._isOpenApi30 ? { [inclusive]: limit, [exclusive]: true } : { [exclusive]: limit };
}

/** Formats that JSON Schema defines as we do. The others are exported by their pattern alone. */
const STANDARD_FORMATS = ["email", "uuid", "uri", "hostname", "ipv4", "ipv6", "date", "time", "date-time", "duration"];

// A pattern for RE2 has no lookaround, so it cannot bound the length of a text that it also divides.
const MAX_LENGTHS: Readonly<Record<string, number>> = { email: 254, mailbox: 254, "idn-email": 254, hostname: 253 };

// Here and not beside the test, where every user of `v.email()` would ship it.
const ATOM = "A-Za-z0-9_!#$%&'*+/=?^`{|}~";
const LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
const EMAIL = `^[${ATOM}-](?:[${ATOM}.-]{0,62}[${ATOM}-])?@${LABEL}(?:\\.${LABEL})+$`;

function formatKeywords(name: string, pattern: string | undefined, isOurs: boolean): JsonSchema | undefined {
  const source = isOurs && name === "email" ? EMAIL : pattern;
  if (!source) return undefined;
  const maxLength = isOurs ? MAX_LENGTHS[name] : undefined;
  return { ...(STANDARD_FORMATS.includes(name) && { format: name }), pattern: source, ...(maxLength && { maxLength }) };
}

/** Whether a schema takes only scalars, and gives each back as it is or, for a rough export, trimmed or the like. */
export function isPlainScalar(def: Definition, place: Place): boolean {
  if (takesText(def, place)) return false;
  if (!approximates(place) && def.rules.some(({ type }) => type === "change")) return false;
  switch (nodeOf(def).kind) {
    case "string":
    case "number":
    case "boolean":
    case "enum":
      return true;
    case "optional":
    case "nullable":
    case "union":
      return def.members.every((inner) => isPlainScalar(inner, place));
    default:
      return false;
  }
}

// JSON Schema reads a pattern with the `u` flag and no other. `g` and `d` do not affect what matches.
function patternKeyword({ source, flags }: RegExp): JsonSchema | undefined {
  if (/[^dgu]/.test(flags) || (!flags.includes("u") && /\\[pPu]\{/.test(source))) return undefined;
  try {
    return { pattern: new RegExp(source, "u").source };
  } catch {
    return undefined;
  }
}
