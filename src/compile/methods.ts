// A compiled schema without callbacks gets its own `parse`, `safeParse` and `check`, which need no context.
import { Schema } from "../core/schema.js";
import { type AnySchema, clone, type Definition, defOf } from "../engine/definition.js";
import { writeOut } from "./plain.js";
import { MAX_LEVELS } from "./readers.js";
import { isPlainSchema } from "./traits.js";
import { Unit, unlessForbidden } from "./unit.js";

type Method = (input: unknown, options?: never) => unknown;

/** What each method gives for a valid input, whose value is in `x`. */
const RESULTS = { parse: "x", safeParse: "{ success: true, data: x }", check: "true" };

type Name = keyof typeof RESULTS;

const NAMES = /* @__PURE__ */ Object.keys(RESULTS) as Name[];

/** Gives `compiled` methods that generate their code at the first call, or else `now`. */
export function installMethods(compiled: AnySchema, original: AnySchema, now: boolean): void {
  const def = defOf(compiled);
  // A subclass that overrides one of the methods must still be called through it, and so must bound options.
  const isOverriding = NAMES.some((name) => Object.getPrototypeOf(original)[name] !== Schema.prototype[name]);
  if (isOverriding || def.node._bindOptions) return;
  for (const name of NAMES) {
    const inherited = (schema: AnySchema): Method => Schema.prototype[name].bind(clone(schema));
    const set = (method: Method): Method => {
      // To the engine it is the built-in method. It is not enumerable, so that no chained schema inherits it.
      const value = Object.assign(method, { _takenFrom: compiled });
      Reflect.defineProperty(compiled, name, { value, writable: true, configurable: true });
      return method;
    };
    let method: Method | undefined;
    const generate = (): Method => {
      const usual = inherited(compiled);
      const generated =
        isPlainSchema(def) && unlessForbidden(() => generateMethod(def, name, usual, inherited(original)));
      return (method = set(generated || usual));
    };
    if (now) generate();
    else set((input, options) => (method ?? generate())(input, options));
  }
}

function generateMethod(def: Definition, name: Name, withOptions: Method, uncompiled: Method): Method {
  const isCheck = name === "check";
  const unit = new Unit(!isCheck);
  const unsure = `return ${unit.value(uncompiled)}(input);`;
  const refuse = isCheck ? "return false;" : unsure;
  return unit.link(
    "input, options",
    `${isCheck ? "" : `if (typeof options === "object") return ${unit.value(withOptions)}(input, options);`}
    const copies = false, room = ${MAX_LEVELS}, ctx = undefined;
    let x = input; ${writeOut(def, { unit, x: "x", refuse, unsure })}
    return ${RESULTS[name]};`,
  );
}
