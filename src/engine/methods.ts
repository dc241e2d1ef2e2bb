// Lets a schema's methods be passed as callbacks. Binding them all in the constructor would slow down building,
// and would hide a subclass's overrides, so each is bound when it is first read.
import { type AnySchema, defOf, hasUsersRead, isSchema } from "./definition.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method that was taken from a schema. */
export type Bound = Method & { _takenFrom: unknown };

/** Whether a method of a schema is the built-in one, and not an override or a spy. */
export const isOriginal = (method: unknown): boolean => !!(method as Bound)._takenFrom;

/** Lets an instance be given its own value in place of a prototype's getter, as it can in place of a method. */
export const setterOf = (name: string): ((this: object, value: unknown) => void) =>
  function (value) {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  };

const holdsInField = (schema: object, method: Bound): boolean => Object.values(schema).includes(method);

/**
 * Whether a method that is called on `other`, as by `call`, is to read with that schema. It is not if `other` merely
 * keeps it in a field. A `#private` field cannot be seen, so a user's type must also have been chained from the original.
 */
function isBorrowed(method: Bound, schema: AnySchema, other: unknown): boolean {
  if (!isSchema(other)) return false;
  const theirs = defOf(other);
  // Chaining copies fields, so one that the original has too says nothing.
  return (
    (theirs.node === defOf(schema).node || theirs._instance === defOf(schema)._instance || !hasUsersRead(theirs)) &&
    (!holdsInField(other, method) || holdsInField(schema, method))
  );
}

function bind(method: Method, schema: AnySchema): Bound {
  const bound: Bound = function (...args) {
    return method.apply(this === schema || isBorrowed(bound, schema, this) ? this : schema, args);
  };
  bound._takenFrom = schema;
  return bound;
}

/** Makes these methods of a class work without `this`. They are not kept on the schema itself, which may be frozen. */
export function bindOnRead(prototype: object, names: string[]): void {
  names.forEach((name, slot) => {
    const method = (prototype as Record<string, Method>)[name]!;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: AnySchema) {
        const def = this["~engine"]?.();
        if (!def) return method;
        const kept = (def._bound ??= []);
        // A copy of a schema may share its definition with the original.
        return kept[slot]?._takenFrom === this ? kept[slot] : (kept[slot] = bind(method, this));
      },
      set: setterOf(name),
    });
  });
}
