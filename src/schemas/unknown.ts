import type { Context } from "../core/context.js";
import { Schema } from "../core/schema.js";

/** Any value, unchanged. */
export class UnknownSchema extends Schema<unknown> {
  constructor() {
    super("unknown", UnknownSchema);
  }

  protected read(input: unknown, ctx: Context): unknown;
  protected read(input: unknown): unknown {
    return input;
  }
}
