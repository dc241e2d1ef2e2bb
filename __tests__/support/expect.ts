import type { ParseOptions, Schema } from "vetlet";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the two types are identical: `any`, an extra `?` or an intersection all fail it. */
export const sameType = <Actual, Expected>(proof: Equal<Actual, Expected>) => proof;

/** A parse's issues as `"path code"`, or just `"code"` at the root. */
export const faults = (schema: Schema<unknown>, input: unknown, options?: ParseOptions) =>
  labels(schema.safeParse(input, options).issues);

export const labels = (issues) => (issues ?? []).map(({ path, code }) => `${path.join(".")} ${code}`.trim());

export const messages = (schema: Schema<unknown>, input: unknown) =>
  schema.safeParse(input).issues?.map(({ message }) => message);

/** Asserts both lists at once, and names the values that were misjudged. */
export function verdicts(schema: Schema<unknown>, good: unknown[], bad: unknown[]) {
  expect({ refused: good.filter((x) => !schema.check(x)), accepted: bad.filter((x) => schema.check(x)) }).toEqual({
    refused: [],
    accepted: [],
  });
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value && !Object.isFrozen(value) && !ArrayBuffer.isView(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** `levels` objects inside each other, each with `fields` and all but the last with `next`. */
export function chain(levels: number, fields: object = {}, last: object = fields) {
  let node = { ...last };
  while (--levels) node = { next: node, ...fields };
  return node;
}
