import { type Factory, type RuleWording, takingMessage, type TypeWording } from "../base/messages.js";
import { assert, hasTag, shown } from "../base/values.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import type { Reader } from "../engine/nodes.js";
import { scalarNode } from "../engine/readers/scalars.js";
import { testRule } from "../engine/rules/rule.js";
import { type Context, type Invalid, Schema } from "../index.js";

// In Bun a file has the tag of a `Blob`.
const isFile = (value: unknown): value is File =>
  (hasTag(value, "File") || hasTag(value, "Blob")) && typeof (value as File).name === "string";

/** The parts of an `accept` list. `""` on its own stands for a file that has no type, but a stray comma does not. */
const specifiersIn = (list: string): string[] => (list ? (list.toLowerCase().match(/[^\s,]+/g) ?? []) : [""]);

const readFile: Reader = (input, ctx) => (isFile(input) ? input : ctx.expected("file", input));

/** A `File`, as a form sends it. */
export class FileSchema extends Schema<File> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FileSchema;

  constructor(message?: TypeWording) {
    super(scalarNode("file", FileSchema, message, readFile));
  }

  protected read(input: unknown, ctx: Context): File | Invalid {
    return readScalar(readFile, input, ctx);
  }

  /** At most `bytes` in size. */
  maxSize(bytes: number, message?: RuleWording): this {
    assert(bytes >= 0, `maxSize takes a number of bytes, 0 or more, not ${shown(bytes)}`);
    const fault = { code: "max", message: `Must be at most ${bytes} bytes`, params: { max: bytes, unit: "byte" } };
    return withRule(
      this,
      testRule(fault, message, ({ size }: File) => size <= bytes),
    );
  }

  /**
   * Of one of these types, written as for HTML's `accept`: `"image/*"`, `".csv"` or `"image/png,image/jpeg"`.
   * The type and the name are the sender's claim, not the content.
   */
  type(types: string | readonly string[], message?: RuleWording): this {
    const expected = [types].flat().flatMap(specifiersIn);
    assert(expected.length, 'type needs at least one type, such as "image/*" or ".csv"');
    const fault = { code: "type", message: `Must be a file of type ${expected.join(" or ")}`, params: { expected } };
    return withRule(
      this,
      testRule(fault, message, (file: File) => isAccepted(file, expected)),
    );
  }
}

function isAccepted({ type, name }: File, specifiers: readonly string[]): boolean {
  const essence = type.split(";")[0]!.trim();
  const fitting = [essence, essence.replace(/\/.+/, "/*"), "*/*"];
  return specifiers.some((wanted) =>
    wanted.startsWith(".") ? name.toLowerCase().endsWith(wanted) : fitting.includes(wanted),
  );
}

/** A `File`. */
export const file: Factory<FileSchema> = /* @__PURE__ */ takingMessage(FileSchema);
