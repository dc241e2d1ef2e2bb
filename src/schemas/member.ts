import { kindOf, type Definition } from "../core/definition.js";
import type { Schema } from "../core/schema.js";

/**
 * A container's note on one child, with which it accepts most primitives in place. Calling `read` and
 * each rule instead takes twice as long.
 */
export interface Member {
  /** The child or, for a plain `optional()`, the schema inside it. */
  readonly def: Definition;
  readonly optional: boolean;
  /** The position of the type in `TYPES`, or -1 if the child must be asked. */
  readonly type: number;
  /** Bounds on a number or on the length of a string, within which every rule is sure to pass. */
  readonly min: number;
  readonly max: number;
  /** An object's members form a list, which unlike an array needs no bounds checks. */
  readonly key: string;
  readonly next: Member | undefined;
}

const TYPES = ["string", "number", "integer", "boolean", "enum"];

/** The note for a child. */
export function toMember({ "~def": def }: Schema<unknown>, key: string = "", next?: Member): Member {
  const optional = kindOf(def) === "optional" && !def.rules.length;
  if (optional) def = def.children[0]!["~def"];
  let type = TYPES.indexOf(kindOf(def)!);
  let min = -Number.MAX_VALUE;
  let max = Number.MAX_VALUE;
  for (const { code, params, opaque } of def.rules) {
    if (opaque || params?.exclusive || type < 0) type = -1;
    // A code point takes up to two units of a string.
    else if (code === "min") min = Math.max(min, +params!.min! * (type ? 1 : 2));
    else if (code === "max") max = Math.min(max, +params!.max!);
    else type = code === "type" ? 2 : -1;
  }
  return { def, optional, type, min, max, key, next };
}

/** Whether the child is sure to give the value back. If not, `def` has to be asked. */
export function passes(member: Member, value: unknown): boolean {
  const { type } = member;
  if (typeof value === "string" && type === 0) return value.length >= member.min && value.length <= member.max;
  if (typeof value === "number" && type === 1) return value >= member.min && value <= member.max;
  if (type === 2 && Number.isSafeInteger(value))
    return (value as number) >= member.min && (value as number) <= member.max;
  if (type === 3 && typeof value === "boolean") return true;
  if (value === undefined && member.optional) return true;
  const values = member.def.data as unknown[];
  return type === 4 && (values[0] === value || values.includes(value));
}
