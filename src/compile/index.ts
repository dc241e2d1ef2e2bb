import { derive, kindOf } from "../core/definition.js";
import { isSchema, Schema } from "../core/schema.js";
import { assert } from "../core/values.js";
import type { Resolve } from "../schemas/lazy.js";
import { canUnroll, comparesIdentity } from "./kinds.js";
import { link } from "./link.js";

type Any = Schema<unknown>;

/** Types that stay with the interpreter, but whose children can be compiled. */
const CONTAINERS = /^(object|tuple|record|union|intersection|catch|required|transform|json)$/;

/**
 * A schema with the same results, issues and limits, backed by generated code. Chaining on it gives an
 * interpreted schema again, so compile last. Where code generation is forbidden it gives `schema` itself.
 */
export function compile<S extends Schema<unknown>>(schema: S): S {
  assert(isSchema(schema), "Expected a schema");
  if (!canGenerate()) return schema;

  const done = new Map<Any, Any>();
  const visit = (member: Any): Any => done.get(member) ?? done.set(member, speedUp(member)).get(member)!;

  const speedUp = (member: Any): Any => {
    const def = member["~def"];
    const kind = kindOf(def);
    if (comparesIdentity(def)) return member;
    if (canUnroll(def)) return def.children.length || member === schema ? install(member, visit) : member;
    if (kind === "lazy") {
      // This runs at the first parse, and workerd allows code generation only at start-up.
      const resolve = def.data as Resolve;
      let target: Any | undefined;
      return derive(member, { data: () => (target ??= canGenerate() ? visit(resolve()) : resolve()) });
    }
    // The second schema reads the first one's result, and would see that generated code orders keys differently.
    if (kind === "pipe") return derive(member, { children: [def.children[0]!, visit(def.children[1]!)] });
    return CONTAINERS.test(kind!) ? derive(member, { children: def.children.map(visit) }) : member;
  };

  return visit(schema) as S;
}

function canGenerate(): boolean {
  try {
    return !!new Function("");
  } catch {
    return false;
  }
}

// The functions are not enumerable and `derive` makes a new definition, so no chained schema inherits them.
function install(schema: Any, delegate: (schema: Any) => Any): Any {
  const functions = link(schema, delegate);
  const compiled = derive(schema, {});
  Object.defineProperty(compiled["~def"], "run", { value: functions.run });
  const methods = ["parse", "safeParse", "check"] as const;
  // A subclass that overrides one of these must still be called through it.
  if (methods.every((name) => Object.getPrototypeOf(schema)[name] === Schema.prototype[name])) {
    for (const name of methods)
      Object.defineProperty(compiled, name, { value: functions[name], writable: true, configurable: true });
  }
  return compiled;
}
