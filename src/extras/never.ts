import { unwanted } from "../base/faults.js";
import { type Factory, takingMessage, toWording, type TypeWording } from "../base/messages.js";
import { record } from "../core/reading/findings.js";
import { takingOnly } from "../core/reading/quick/reader.js";
import { type Context, type Invalid, Schema } from "../index.js";

class NeverSchema extends Schema<never> {
  constructor(message?: TypeWording) {
    super({ kind: "never", owner: NeverSchema, children: [], wording: toWording(message), quick: takingOnly(0) });
  }

  protected read(_input: unknown, ctx: Context): Invalid {
    return record(ctx, unwanted("type", "left out", "never"));
  }
}

/** No value at all. `never().optional()` forbids a field. */
export const never: Factory<Schema<never>> = /* @__PURE__ */ takingMessage(NeverSchema);
