import { define, Definition, defOf } from "../core/definition.js";
import { splitMessage, type TypeWording } from "../core/messages.js";
import type { TestRule } from "../core/rules.js";
import type { FormatSpec } from "../core/text.js";
import { StringSchema } from "./string.js";

/** A string of a named format, checked after the chain's `trim` and case changes. */
export class FormatSchema<T extends string = string> extends StringSchema<T> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FormatSchema<T>;

  /** @internal */
  constructor(spec: FormatSpec, message: TypeWording | undefined);
  /** `test` decides. `pattern` is for JSON Schema: a regular expression for what `test` accepts. */
  constructor(format: string, message: TypeWording, test: (text: string) => boolean, pattern?: string);
  constructor(format: string | FormatSpec, message?: TypeWording, test?: FormatSpec["test"], pattern?: string) {
    const spec: FormatSpec =
      typeof format === "string"
        ? {
            name: format,
            standard: "Must have the right format",
            test: (text) => test!(text),
            pattern,
            callsUser: true,
          }
        : format;
    const { text, wording } = splitMessage(message, spec.standard);
    super(wording);
    const rule: TestRule = {
      type: "test",
      code: "format",
      params: { format: spec.name },
      message: text,
      demand: { kind: "format", name: spec.name, pattern: spec.pattern },
      test: spec.test,
      explain: text === spec.standard ? spec.explain : undefined,
      callsUser: !!spec.callsUser,
    };
    define(this, new Definition(this, defOf(this).node, [rule]));
  }
}
