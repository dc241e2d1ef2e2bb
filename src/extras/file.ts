import { type Factory, type RuleWording, takingMessage, toWording, type TypeWording } from "../base/messages.js";
import { assert, hasTag, shown } from "../base/values.js";
import { MISMATCH, type Quick, quickReader } from "../core/reading/quick/reader.js";
import { type Context, type Invalid, Schema } from "../index.js";
import { withTest } from "../schemas/parts/tests.js";

// In Bun a file has the tag of a `Blob`.
const isFile = (value: unknown): value is File =>
  (hasTag(value, "File") || hasTag(value, "Blob")) && typeof (value as File).name === "string";

/** The parts of an `accept` list. `""` on its own stands for a file that has no type, but a stray comma does not. */
const specifiersIn = (list: string): string[] => (list ? (list.toLowerCase().match(/[^\s,]+/g) ?? []) : [""]);

const quick = (): Quick => quickReader(0, [], (input) => (isFile(input) ? input : MISMATCH));

/** A `File`, as a form sends it. */
export class FileSchema extends Schema<File> {
  /** For inference only; absent at run time. */
  declare readonly "~class": FileSchema;

  constructor(message?: TypeWording) {
    super({ kind: "file", owner: FileSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): File | Invalid {
    return isFile(input) ? input : ctx.expected("file", input);
  }

  /** At most `bytes` in size. */
  maxSize(bytes: number, message?: RuleWording): this {
    assert(bytes >= 0, `maxSize takes a number of bytes, 0 or more, not ${shown(bytes)}`);
    return withTest(this, message, {
      demand: { kind: "other" },
      code: "max",
      params: { max: bytes, unit: "byte" },
      standard: `Must be at most ${bytes} bytes`,
      test: ({ size }: File) => size <= bytes,
    });
  }

  /**
   * Of one of these types, written as for HTML's `accept`: `"image/*"`, `".csv"` or `"image/png,image/jpeg"`.
   * The type and the name are the sender's claim, not the content.
   */
  type(types: string | readonly string[], message?: RuleWording): this {
    const expected = [types].flat().flatMap(specifiersIn);
    assert(expected.length, 'type needs at least one type, such as "image/*" or ".csv"');
    return withTest(this, message, {
      demand: { kind: "other" },
      code: "type",
      params: { expected },
      standard: `Must be a file of type ${expected.join(" or ")}`,
      test({ type, name }: File) {
        const essence = type.split(";")[0]!.trim();
        const fitting = [essence, essence.replace(/\/.+/, "/*"), "*/*"];
        return expected.some((wanted) =>
          wanted.startsWith(".") ? name.toLowerCase().endsWith(wanted) : fitting.includes(wanted),
        );
      },
    });
  }
}

/** A `File`. */
export const file: Factory<FileSchema> = /* @__PURE__ */ takingMessage(FileSchema);
