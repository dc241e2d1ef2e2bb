import { assert, hasTag } from "../core/values.js";
import { type Context, type Invalid, Schema } from "../index.js";

/** A `File`, as a form sends it. */
export class FileSchema extends Schema<File> {
  constructor() {
    super("file", FileSchema);
  }

  protected read(input: unknown, ctx: Context): File | Invalid {
    // In Bun a file has the tag of a `Blob`.
    const isFile = (hasTag(input, "File") || hasTag(input, "Blob")) && typeof (input as File).name === "string";
    return isFile ? (input as File) : ctx.expected("file", input);
  }

  /** At most `bytes` in size. */
  maxSize(bytes: number, message: string = `Must be at most ${bytes} bytes`): this {
    assert(bytes >= 0, "Expected a size");
    return this.refine(({ size }) => size <= bytes, { code: "max", message, params: { max: bytes, unit: "byte" } });
  }

  /** Of one of these media types, such as `image/png` or `image/*`. This is the sender's claim, not the content. */
  type(types: string | readonly string[], message?: string): this {
    const expected = [types].flat().map((type) => type.toLowerCase());
    assert(expected.length, "Expected a list of types");
    return this.refine(
      ({ type }) => {
        const essence = type.split(";")[0]!.trim();
        return expected.includes(essence) || expected.includes(essence.replace(/\/.+/, "/*"));
      },
      { code: "type", message: message ?? `Must be a file of type ${expected.join(" or ")}`, params: { expected } },
    );
  }
}

/** A `File`. */
export const file = (): FileSchema => new FileSchema();
