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

/**
 * Makes these methods of a class work without `this`. `boundOf` gives the list in which a schema keeps them, and
 * nothing for any other value. They are not kept on the schema itself, which may be frozen or a state library's.
 */
export function bindOnRead(prototype: object, names: string[], boundOf: (value: unknown) => Bound[] | undefined): void {
  names.forEach((name, slot) => {
    const method = (prototype as Record<string, Method>)[name]!;
    function bind(schema: unknown): Bound {
      // Called on another schema, as by `call`, it reads with that one.
      const bound: Bound = function (...args) {
        return method.apply(this === schema || (this && boundOf(this)) ? this : schema, args);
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
