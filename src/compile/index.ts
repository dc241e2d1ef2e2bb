import type { MiniSchema } from "../base/inference.js";
import { type Schema, toRoot } from "../core/schema.js";
import { clone, defOf } from "../engine/definition.js";
import { installMethods } from "./methods.js";
import { compiledCopy, isTooLarge } from "./plan.js";
import { attachReaders } from "./readers.js";
import { unlessForbidden } from "./unit.js";

/**
 * The same schema with the methods of the root entry, compiled.
 * @example
 * import { compile } from "vetlet/compile";
 * const User = compile(v.object({ name: v.string() }));
 * User.parse({ name: "Ada" }); // => { name: "Ada" }
 */
export function compile<T, Input>(schema: MiniSchema<T, Input>): Schema<T, Input>;
/**
 * A schema with the same results, issues and limits, backed by code that is generated at its first use.
 * Compile last: a method that keeps the class gives a schema whose own level is interpreted again.
 * Where code generation is forbidden, or would only slow a large schema down, it gives `schema` itself.
 * @example
 * import { compile } from "vetlet/compile";
 * const User = compile(v.object({ name: v.string() }));
 * User.parse({ name: "Ada" }); // => { name: "Ada" }
 */
export function compile<S extends Schema<unknown>>(schema: S): S;
export function compile(given: unknown): unknown {
  const schema = toRoot(given);
  if (isTooLarge(defOf(schema)) || !unlessForbidden(() => new Function(""))) return schema;
  const compiled = clone(compiledCopy(schema, "dense"));
  // workerd allows code generation only while a worker starts.
  const isLastChance = globalThis.navigator?.userAgent === "Cloudflare-Workers";
  attachReaders(defOf(compiled), isLastChance);
  installMethods(compiled, schema, isLastChance);
  return compiled;
}
