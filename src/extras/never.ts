import * as messages from "../base/default-messages.js";
import { mismatchWanting } from "../base/faults.js";
import { type Factory, factoryFor, type TypeWording } from "../base/messages.js";
import { readBuiltIn } from "../engine/built-in.js";
import { report } from "../engine/findings.js";
import type { Reader } from "../engine/nodes.js";
import { scalarNode } from "../engine/readers/scalars.js";
import { type Context, type Invalid, Schema } from "../index.js";

const readNever: Reader = (_, ctx) => report(ctx, mismatchWanting("type", messages.LEFT_OUT, { expected: "never" }));

class NeverSchema extends Schema<never> {
  constructor(message?: TypeWording) {
    super(scalarNode("never", NeverSchema, message, readNever));
  }

  protected read(input: unknown, ctx: Context): Invalid {
    return readBuiltIn(input, ctx);
  }
}

/** No value at all. `never().optional()` forbids a field. */
export const never: Factory<Schema<never>> = /* @__PURE__ */ factoryFor(NeverSchema);
