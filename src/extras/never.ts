import { type Context, type Invalid, Schema } from "../index.js";

class NeverSchema extends Schema<never> {
  constructor() {
    super("never", NeverSchema);
  }

  protected read(_input: unknown, ctx: Context): Invalid {
    return ctx.fail("type", "Must be left out", { expected: "never" });
  }
}

/** No value at all. `never().optional()` forbids a field. */
export const never = (): Schema<never> => new NeverSchema();
