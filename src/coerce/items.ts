// Multer makes an array of twenty million holes from the name `tags[20000000]`. Array methods visit each of them,
// so an array from the input is only read through these.
import { hasTag } from "../base/values.js";

/** Whether a key is a list's index. */
export const isIndex = (key: string): boolean => key !== "" && !/\D/.test(key);

/** Whether a value is what a file input holds. */
export const isFileList = (value: unknown): value is ArrayLike<File> =>
  typeof value === "object" && hasTag(value, "FileList");

/** Whether a value is an array or a `FileList`. */
export const hasItems = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || isFileList(value);

/** The items that an array has, each with its index. */
export const itemsWithIndex = (array: ArrayLike<unknown>): [index: string, item: unknown][] =>
  Object.entries(array).filter(([key]) => isIndex(key));

/** The items of an array, without its holes. Any other value is one item. */
export const itemsOf = (value: unknown): unknown[] =>
  hasItems(value) ? itemsWithIndex(value).map(([, item]) => item) : [value];
