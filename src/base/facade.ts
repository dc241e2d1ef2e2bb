/**
 * `v`: the factory of objects, with all the factories as its properties, and `extend`. They are defined, not
 * assigned: a function's own `name` and `length` are read-only, and a factory may be called that.
 */
export const facade = (object: (shape: never) => unknown, factories: object): unknown =>
  Object.defineProperties(
    object.bind(undefined),
    Object.getOwnPropertyDescriptors({
      extend(this: object, more: object) {
        return facade(object, { ...this, ...more });
      },
      ...factories,
    }),
  );
