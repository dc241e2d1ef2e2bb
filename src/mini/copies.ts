// Mini has no `withState`, so a subclass changes an option by copying itself. Its `read` is then called on the copy.
import { type Definition, defOf, derive, hasUsersRead, type Instance } from "../engine/definition.js";

/** The definition of a copy, or a proxy, of the schema that has the definition `original`. */
export function definitionOfCopy(copy: object, original: Definition): Definition {
  if (!hasUsersRead(original)) return original;
  const read: Instance["read"] = (input, ctx) => {
    try {
      return (copy as Instance).read!(input, ctx);
    } catch (error) {
      // A copy or a proxy lacks the `#private` fields, and only this error tells that there are any.
      if (!/^TypeError.*private/.test(`${error}`)) throw error;
      return original._instance.read!(input, ctx);
    }
  };
  return defOf(derive(original._schema, { _instance: { read } }));
}
