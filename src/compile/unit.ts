// What all generated code has in common. It names no property of ours, as the build shortens them.
import type { Definition } from "../engine/definition.js";

/** In place of a value: the input is surely invalid. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol();
/** In place of a value: only the engine can tell. So is any other symbol. */
export const UNSURE: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The source of one function while it is being written. Nothing of a schema enters it but keys and strings,
 * through `JSON.stringify`, and finite numbers. All else is passed in as a constant.
 */
export class Unit {
  /** Whether the value is wanted, and not just the verdict. */
  readonly builds: boolean;
  /** How many schemas have been written into it. */
  size: number = 0;
  private readonly constants = new Map<unknown, string>([
    [REFUSED, "REFUSED"],
    [UNSURE, "UNSURE"],
  ]);
  private names: number = 0;

  constructor(builds: boolean) {
    this.builds = builds;
  }

  /** A new name for a variable or a label. */
  name(): string {
    return `v${this.names++}`;
  }

  /** An expression for a value. */
  value(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (Object.is(value, -0)) return "-0";
    if (value === null || value === undefined || typeof value === "boolean" || Number.isFinite(value))
      return `${value}`;
    if (!this.constants.has(value)) this.constants.set(value, `k${this.constants.size}`);
    return this.constants.get(value)!;
  }

  /** The function with these parameters and this body. */
  link<F>(parameters: string, body: string): F {
    const names = [...this.constants.values()].join();
    const source = `"use strict"; const [${names}] = constants; return (function (${parameters}) { ${body} });`;
    return new Function("constants", source)([...this.constants.keys()]);
  }
}

/**
 * The place in a unit where one schema is read. Three variables are in scope there:
 * - `copies`: whether the result must share no container with the input.
 * - `room`: how many levels of `lazy` may still be entered.
 * - `ctx`: the context, if it may have to hear of each container.
 */
export interface Site {
  readonly unit: Unit;
  /** The variable that holds the input, and afterwards the result. */
  readonly x: string;
  /** A statement for when the value is surely invalid. */
  readonly refuse: string;
  /** A statement for when only the engine can tell. */
  readonly unsure: string;
}

/** Gives the statements that read the site's variable in place. */
export type Write = (def: Definition, site: Site) => string;

/** Only a ban on code generation is caught. A `SyntaxError` would be a fault of the generator. */
export function unlessForbidden<T>(generate: () => T): T | undefined {
  try {
    return generate();
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}
