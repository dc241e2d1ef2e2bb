import type { Invalid } from "../base/issues.js";
import { toWording, type TypeWording } from "../base/messages.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { BOOLEAN, takingOnly } from "../core/reading/quick/reader.js";

const quick = /* @__PURE__ */ takingOnly(BOOLEAN);

/** `true` or `false`. */
export class BooleanSchema extends Schema<boolean> {
  /** For inference only; absent at run time. */
  declare readonly "~class": BooleanSchema;

  constructor(message?: TypeWording) {
    super({ kind: "boolean", owner: BooleanSchema, children: [], wording: toWording(message), quick });
  }

  protected read(input: unknown, ctx: Context): boolean | Invalid {
    return typeof input === "boolean" ? input : ctx.expected("boolean", input);
  }
}
