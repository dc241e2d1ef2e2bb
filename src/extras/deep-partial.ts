import { derive, kindOf } from "../core/definition.js";
import { assert } from "../core/values.js";
import type { Brand, InferInput, InferSchema, ObjectSchema, Schema, Shape } from "../index.js";
import type { Resolve } from "../schemas/lazy.js";

/** `T` with every field optional, at every depth. */
export type DeepPartial<T> = T extends
  string | number | bigint | boolean | Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Brand<never>
  ? T
  : T extends readonly unknown[]
    ? { [K in keyof T]: DeepPartial<T[K]> }
    : T extends object
      ? { [K in keyof T]?: DeepPartial<T[K]> | undefined }
      : T;

const TRANSPARENT = /^(object|array|tuple|record|union|lazy|optional|nullable|default|catch|required)$/;

/** Like `partial()`, also for the objects inside. Transforms, pipes and discriminated unions stay whole. */
export function deepPartial<S extends Shape, Rest>(
  object: ObjectSchema<S, Rest>,
): ObjectSchema<
  { [K in keyof S]: Schema<DeepPartial<InferSchema<S[K]>> | undefined, DeepPartial<InferInput<S[K]>> | undefined> },
  Rest
> {
  const done = new Map<Schema<unknown>, Schema<unknown>>();

  const loosen = (schema: Schema<unknown>): Schema<unknown> => {
    const def = schema["~def"];
    const kind = kindOf(def);
    if (!TRANSPARENT.test(kind!)) return schema;
    const children = def.children.map(visit);
    if (kind === "object") return derive(schema as ObjectSchema, { children }).partial();
    if (kind !== "lazy" && children.every((child, index) => child === def.children[index])) return schema;
    assert(!def.rules.some((rule) => rule.opaque), "This would drop a rule");
    return derive(schema, kind === "lazy" ? { data: () => visit((def.data as Resolve)()) } : { children });
  };

  const visit = (schema: Schema<unknown>): Schema<unknown> =>
    done.get(schema) ?? done.set(schema, loosen(schema)).get(schema)!;

  assert(kindOf(object["~def"]) === "object", "Expected an object schema with its own read");
  return visit(object) as never;
}
