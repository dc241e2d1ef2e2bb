import type { Kind } from "../nodes.js";
import type { TestRule } from "./rule.js";

/** What a built-in test asks, for code that has to say it in another language. */
export type Demand =
  | { readonly kind: "bound"; readonly side: "min" | "max"; readonly limit: number; readonly isExclusive: boolean }
  | { readonly kind: "length"; readonly side: "min" | "max"; readonly limit: number }
  | { readonly kind: "integer" }
  | { readonly kind: "multipleOf"; readonly step: number }
  | { readonly kind: "regex"; readonly pattern: RegExp }
  | { readonly kind: "startsWith" | "endsWith" | "includes"; readonly part: string }
  | { readonly kind: "format"; readonly name: string; readonly pattern: string | undefined }
  | { readonly kind: "unique"; readonly hasKey: boolean }
  /** About a date, a bigint or a file. */
  | { readonly kind: "other" };

/** The limit of a `min` or a `max`. Its `params` hold an infinite one as text. */
export const limitIn = ({ code, params }: TestRule): number => Number(params![code]);

/** What a test on a schema of this kind asks. */
export function demandOf(rule: TestRule, kind: Kind): Demand {
  const { code, params = {}, _operand: operand } = rule;
  if (kind === "date" || kind === "bigint" || kind === "file") return { kind: "other" };
  switch (code) {
    case "min":
    case "max":
      return params.unit
        ? { kind: "length", side: code, limit: limitIn(rule) }
        : { kind: "bound", side: code, limit: limitIn(rule), isExclusive: !!params.exclusive };
    case "type":
      return { kind: "integer" };
    case "multiple_of":
      return { kind: "multipleOf", step: params.step as number };
    case "format":
      return { kind: "format", name: params.format as string, pattern: operand as string | undefined };
    case "unique":
      return { kind: "unique", hasKey: operand !== undefined };
    default: {
      const [method, part] = Object.entries(params)[0] as ["startsWith" | "endsWith" | "includes", string];
      return operand ? { kind: "regex", pattern: operand as RegExp } : { kind: method, part };
    }
  }
}
