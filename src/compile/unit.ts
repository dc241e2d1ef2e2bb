import { MAX_DEPTH } from "../base/options.js";
import { MISMATCH, type QuickRead, REFUSED, UNSURE } from "../core/reading/quick/reader.js";

/** `parse` or the like, which takes an input and perhaps options. */
export type Method = (input: unknown, options?: never) => unknown;

/** A generated reader, and the methods that call it. Each is made from the method to fall back on. */
export interface Generated {
  readonly read: QuickRead;
  readonly parse: (fallBack: Method) => Method;
  readonly safeParse: (fallBack: Method) => Method;
}

// The methods are generated with the reader, so that the engine sees one callee in each and inlines it.
const METHODS = `
parse: fallBack => (x, options) => {
  const r = typeof options !== "object" ? read(x, false, ${MAX_DEPTH}) : UNSURE;
  return typeof r === "symbol" ? fallBack(x, options) : r;
},
safeParse: fallBack => (x, options) => {
  const r = typeof options !== "object" ? read(x, false, ${MAX_DEPTH}) : UNSURE;
  return typeof r === "symbol" ? fallBack(x, options) : { success: true, data: r };
}`;

/**
 * The source of one function while it is being written. Nothing of a schema enters it but keys and strings,
 * through `JSON.stringify`, and finite numbers. All else is passed in as a constant.
 */
export class Unit {
  /** Whether the value is wanted, and not just the verdict. */
  readonly keeps: boolean;
  /** How many schemas have been written into it. */
  size: number = 0;
  private readonly constants = new Map<unknown, string>([
    [MISMATCH, "MISMATCH"],
    [REFUSED, "REFUSED"],
    [UNSURE, "UNSURE"],
  ]);
  private names: number = 0;

  constructor(keeps: boolean) {
    this.keeps = keeps;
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

  /** The functions for a body that reads the variable `x` in place. */
  link(body: string): Generated {
    return this.run(
      `function read(x, copies, room, log) { ${body} return ${this.keeps ? "x" : "true"}; } return { read, ${METHODS} };`,
    );
  }

  /** What the source returns, with the constants in scope. */
  run<T>(source: string): T {
    const prelude = `"use strict"; const [${[...this.constants.values()].join()}] = constants;`;
    return new Function("constants", prelude + source)([...this.constants.keys()]);
  }
}

/** The place in a unit where one schema is read. */
export interface Site {
  readonly unit: Unit;
  /** The variable that holds the input, and afterwards the result. */
  readonly x: string;
  /** A statement for when the value is surely invalid. */
  readonly refuse: string;
  /** The same, for when it is not even of the right type. */
  readonly mismatch: string;
  /** A statement for when only the plain reader can tell. */
  readonly unsure: string;
  /** Whether the schema that it is in calls the user's code. */
  readonly isAmongCalls?: boolean;
}

/** The site of a member, whose every failure is the container's. */
export const inside = (site: Site, x: string): Site => ({ ...site, x, mismatch: site.refuse });
