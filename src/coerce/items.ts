// Multer makes an array of twenty million holes from the name `tags[20000000]`. Array methods visit each of them,
// so an array from the input is only read through these.

/** Whether a key is a list's index. */
export const isIndex = (key: string): boolean => key !== "" && !/\D/.test(key);

/** The items that an array has, each with its index. */
export const indexed = (array: readonly unknown[]): [index: string, item: unknown][] =>
  Object.entries(array).filter(([key]) => isIndex(key));

/** The items of an array, without its holes. Any other value is one item. */
export const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? indexed(value).map(([, item]) => item) : [value];
