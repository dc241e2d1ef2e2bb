import { attempt } from "../core/context.js";
import { fromKeys, hasTag, isObject } from "../core/values.js";
import {
  type Context,
  type InferInput,
  type InferSchema,
  INVALID,
  type Invalid,
  Schema,
  type SchemaLike,
} from "../index.js";
import { toSchema } from "../schemas/object.js";

class IntersectionSchema<T, Input> extends Schema<T, Input> {
  constructor(left: SchemaLike, right: SchemaLike) {
    super("intersection", IntersectionSchema, [left, right].map(toSchema));
  }

  protected read(input: unknown, ctx: Context): T | Invalid {
    const [first, second] = ctx.def.children;
    // Both sides read the same input, as a union's options do, and recursion needs the same guard against doubling.
    const left = attempt(ctx, first!, input);
    // Only an object has other fields for the second side to report.
    if (left === INVALID && !isObject(input)) return INVALID;
    const right = attempt(ctx, second!, input);
    if (left === INVALID || right === INVALID) return INVALID;
    let agree = true;
    const merged = merge(left, right, () => (agree = false));
    return agree ? (merged as T) : ctx.fail("custom", "Must give one value for both schemas");
  }
}

function merge(left: unknown, right: unknown, conflict: () => void): unknown {
  if (Object.is(left, right)) return left;
  if (isObject(left) && isObject(right)) {
    const keys = Object.keys({ ...left, ...right }).filter((key) => key !== "__proto__");
    return fromKeys(keys, (key) => {
      if (!Object.hasOwn(left, key)) return right[key];
      return Object.hasOwn(right, key) ? merge(left[key], right[key], conflict) : left[key];
    });
  }
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) {
    return Array.from(left, (item, index) => merge(item, right[index], conflict));
  }
  const both = (tag: string): boolean => hasTag(left, tag) && hasTag(right, tag);
  if (both("Map") || both("Set")) {
    const items = merge([...(left as Set<unknown>)], [...(right as Set<unknown>)], conflict) as never[] | undefined;
    return both("Map") ? new Map(items?.filter(Boolean)) : new Set(items);
  }
  return both("Date") && +(left as Date) === +(right as Date) ? left : void conflict();
}

/** What both schemas accept, with their results merged. For two object schemas, `extend` is simpler and faster. */
export const intersection = <A extends SchemaLike, B extends SchemaLike>(
  left: A,
  right: B,
): Schema<InferSchema<A> & InferSchema<B>, InferInput<A> & InferInput<B>> => new IntersectionSchema(left, right);
