import type { MiniSchema } from "../base/inference.js";
import { cached } from "../base/values.js";
import { toRoot, withMembersOpen } from "../bridge/members.js";
import { clone, type Definition, defOf, isOverridden, mapChildren } from "../core/definition.js";
import type { AnySchema } from "../core/nodes.js";
import { Schema } from "../core/schema.js";
import { quickOf } from "../core/reading/quick/build.js";
import { type Quick, quickReader } from "../core/reading/quick/reader.js";
import { readOwn } from "../core/reading/run.js";
import { generate, generateCheck } from "./generate.js";
import { codeStyle, type Style, styleFor } from "./plan.js";
import { generateRead, type Read } from "./reporting.js";
import { comparesItems } from "./traits.js";
import type { Method } from "./unit.js";

/** The same schema written with the root entry, compiled. */
export function compile<T, Input>(schema: MiniSchema<T, Input>): Schema<T, Input>;
/**
 * A schema with the same results, issues and limits, backed by code that is generated at its first use.
 * Compile last: a method that keeps the class gives a schema whose own level is interpreted again.
 * Where code generation is forbidden it gives `schema` itself.
 */
export function compile<S extends Schema<unknown>>(schema: S): S;
export function compile(given: unknown): unknown {
  const schema = toRoot(given);
  if (!unlessForbidden(() => new Function(""))) return schema;
  const compiled = clone(accelerate(withMembersOpen(schema), "dense"));
  const def = defOf(compiled);
  if (isStartUpOnly()) prepare(def, new Set());
  // A subclass that overrides one of the methods must still be called through it, and so must bound options.
  if (!def.withBound && METHODS.every((name) => Object.getPrototypeOf(schema)[name] === Schema.prototype[name])) {
    for (const name of METHODS) install(compiled, name);
  }
  return compiled;
}

const METHODS = ["parse", "safeParse", "check"] as const;

const accelerated = {
  dense: /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>(),
  sparse: /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>(),
  large: /* @__PURE__ */ new WeakMap<AnySchema, AnySchema>(),
};

/** A copy of a schema whose containers generate their quick readers. It is made once, and so is their code. */
function accelerate(schema: AnySchema, allowed: Style): AnySchema {
  const def = defOf(schema);
  const { kind, children } = def.node;
  if (!children.length && kind !== "lazy" && kind !== "object") return schema;
  // Generated code copies objects that the interpreter shares, which shows where values are compared by identity.
  if (isOverridden(def) || kind === "subclass" || kind === "set" || kind === "map" || comparesItems(def)) return schema;
  return cached(accelerated[allowed], schema, () => {
    const style = styleFor(def, allowed);
    // It also orders their keys differently, which shows in the issues of what reads its result.
    const result = mapChildren(schema, (child, index) =>
      kind === "pipe" && index === 0 ? child : accelerate(child, style),
    );
    const own = codeStyle(def, style);
    defOf(result).speedUp = own && { style: own, replace, read: own === "dense" ? generateOnFirstRead : undefined };
    defOf(result).isWarm = true;
    // One schema may be compiled in two styles, or not at all in some place. To `lazy`'s memo those are all one.
    defOf(result).origin = def.origin;
    return result;
  });
}

function replace(def: Definition, quick: Quick): Quick {
  // Code for a kind that is not written out calls the interpreter's reader, which it finds here.
  def.quick = quick;
  const generated = unlessForbidden(() => generate(def, true));
  if (generated)
    return Object.assign(quickReader(quick.takes, [], generated.read, quick.calls), { height: quick.height });
  // The interpreter's reader logs its skim, which only the schema's own `read` takes.
  def.speedUp!.read = undefined;
  return quick;
}

const generateOnFirstRead: Read = (input, ctx) => {
  const read = unlessForbidden(() => generateRead(ctx.def));
  ctx.def.speedUp!.read = read;
  return (read ?? readOwn)(input, ctx);
};

/** A method that generates its code at the first call, and then steps aside for it. */
function install(compiled: AnySchema, name: (typeof METHODS)[number]): void {
  const def = defOf(compiled);
  // Not enumerable, so that no chained schema inherits it.
  const set = (value: Method): boolean =>
    Reflect.defineProperty(compiled, name, { value, writable: true, configurable: true });
  let method: Method | undefined;
  set((input, options) => {
    if (!method) {
      const fallBack: Method = Schema.prototype[name].bind(clone(compiled));
      const generated = quickOf(def) ? unlessForbidden(() => generateMethod(def, name)) : undefined;
      set((method = generated?.(fallBack) ?? fallBack));
    }
    return method(input, options);
  });
}

function generateMethod(def: Definition, name: (typeof METHODS)[number]): ((fallBack: Method) => Method) | undefined {
  if (name !== "check") return generate(def, true)[name];
  // The verdicts of a recursive schema are not final.
  return def.isRecursive ? undefined : generateCheck(def);
}

/** workerd allows code generation only while a worker starts. */
const isStartUpOnly = (): boolean => globalThis.navigator?.userAgent === "Cloudflare-Workers";

/** Generates now what would be generated at the first use, short of what is behind a `lazy`. */
function prepare(def: Definition, seen: Set<Definition>): void {
  if (seen.has(def)) return;
  const isRoot = !seen.size;
  seen.add(def);
  if (def.speedUp?.read) def.speedUp.read = generateRead(def);
  if (!quickOf(def)) for (const member of def.members) prepare(member, seen);
  else if (isRoot) for (const name of METHODS) generateMethod(def, name);
}

/** Only a ban on code generation is caught. Any other error would be a fault of the generator. */
function unlessForbidden<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return undefined;
  }
}
