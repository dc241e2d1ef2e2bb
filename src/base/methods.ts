// Lets a schema's methods be passed as callbacks. Binding them all in the constructor would slow down building,
// and would hide a subclass's overrides, so each is bound when it is first read.

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method that was taken from a schema. */
export type Bound = Method & { takenFrom: unknown };

/** Lets an instance be given its own value in place of a prototype's getter, as it can in place of a method. */
export const setterOf = (name: string): ((this: object, value: unknown) => void) =>
  function (value) {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  };

const keeps = (schema: object, method: Bound): boolean => Object.values(schema).includes(method);

/**
 * Makes these methods of a class work without `this`. `boundOf` gives the list in which a schema keeps them, and
 * nothing for any other value. They are not kept on the schema itself, which may be frozen or a state library's.
 *
 * Called on another schema, as by `call`, a method reads with that one, unless that one merely keeps it in a field.
 * A `#private` field cannot be seen, so `mayBorrow` must refuse a user's type that was not chained from `schema`.
 */
export function bindOnRead<S extends object>(
  prototype: S,
  names: string[],
  boundOf: (value: unknown) => Bound[] | undefined,
  mayBorrow: (other: S, schema: S) => boolean,
): void {
  names.forEach((name, slot) => {
    const method = (prototype as Record<string, Method>)[name]!;
    function bind(schema: S): Bound {
      const bound: Bound = function (...args) {
        const other = this as S;
        const isBorrowed =
          other !== schema &&
          other &&
          boundOf(other) &&
          mayBorrow(other, schema) &&
          // Chaining copies fields, so one that the original has too says nothing.
          (!keeps(other, bound) || keeps(schema, bound));
        return method.apply(isBorrowed ? other : schema, args);
      };
      bound.takenFrom = schema;
      return bound;
    }
    Object.defineProperty(prototype, name, {
      configurable: true,
      get() {
        const kept = boundOf(this);
        // A copy of a schema may share the list with the original.
        return !kept ? method : kept[slot]?.takenFrom === this ? kept[slot] : (kept[slot] = bind(this));
      },
      set: setterOf(name),
    });
  });
}
