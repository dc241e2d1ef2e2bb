// A schema as plain data, from which each library builds its own.
export const [string, number, boolean, unknown] = ["string", "number", "boolean", "unknown"].map((kind) => ({ kind }));
export const oneOf = (...values) => ({ kind: "enum", values });
export const array = (item) => ({ kind: "array", item });
export const record = (item) => ({ kind: "record", item });
export const nullable = (item) => ({ kind: "nullable", item });
/** With a `tag`, the options are objects with distinct literals under that key. */
export const union = (options, tag) => (options.length > 1 ? { kind: "union", options, tag } : options[0]);
export const optional = (item) => ({ kind: "optional", item });
export const object = (fields, isLoose = false) => ({ kind: "object", fields, isLoose });
export const refine = (item, callback) => ({ kind: "refine", item, callback });
export const transform = (item, callback) => ({ kind: "transform", item, callback });
export const lazy = (resolve) => ({ kind: "lazy", resolve });

/** A function from an outline to a library's schema, given the library's word for each kind. Shared parts stay shared. */
export function builder(words) {
  const built = new Map();
  const build = (outline) => built.get(outline) ?? built.set(outline, translate(outline)).get(outline);
  function translate(outline) {
    const { kind, values, item, options, tag, fields, isLoose, resolve, callback, min, max } = outline;
    if (kind === "enum") return words.enum(values);
    if (kind === "text") return words.text(min, max);
    if (callback) return words[kind](build(item), callback);
    // A library that resolves at once passes the schema that stands for the result.
    if (kind === "lazy") return words.lazy((self) => (self && built.set(outline, self), build(resolve())));
    if (kind === "union") return words.union(options.map(build), tag);
    if (kind !== "object") return item ? words[kind](build(item)) : words[kind]();
    return words.object(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, build(field)])), isLoose);
  }
  return build;
}
