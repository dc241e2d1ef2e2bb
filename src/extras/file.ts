import { type Factory, type RuleWording, factoryFor, type TypeWording } from "../base/messages.js";
import { readScalar } from "../engine/built-in.js";
import { withRule } from "../engine/definition.js";
import { readFile } from "../engine/readers/files.js";
import { scalarNode } from "../engine/readers/scalars.js";
import { fileTypeRule, maxSizeRule } from "../engine/rules/files.js";
import { type Context, type Invalid, Schema } from "../index.js";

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
    return withRule(this, maxSizeRule(bytes, message));
  }

  /**
   * Of one of these types, written as for HTML's `accept`: `"image/*"`, `".csv"` or `"image/png,image/jpeg"`.
   * The type and the name are the sender's claim, not the content.
   */
  type(types: string | readonly string[], message?: RuleWording): this {
    return withRule(this, fileTypeRule(types, message));
  }
}

/** A `File`. */
export const file: Factory<FileSchema> = /* @__PURE__ */ factoryFor(FileSchema);
