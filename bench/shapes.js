// Made-up documents of the shapes that are hard on generated code.
import { array, boolean, lazy, number, object, optional, string, union } from "./outline.js";

const POOL = 64;
const range = (length) => [...Array(length).keys()];
const documents = (outline, make) => range(POOL).map((n) => ({ outline, input: JSON.parse(JSON.stringify(make(n))) }));

const TYPES = [string, number, boolean];
const VALUES = ["text", 1.5, true];
const sparse = object(Object.fromEntries(range(45).map((n) => [`option${n}`, optional(TYPES[n % 3])])), true);
/** Six of the fields and one unknown key, in an order of their own. */
const someOptions = (n) => ({
  ...Object.fromEntries(
    range(6)
      .map((at) => (n * 7 + at * (1 + (n % 11))) % 45)
      .map((at) => [`option${at}`, VALUES[at % 3]]),
  ),
  [`extra${n % 4}`]: n,
});

const tree = lazy(() => branch);
const branch = object({ name: string, size: number, children: array(tree) });
const grow = (n, levels) => ({
  name: `node ${n}`,
  size: n,
  children: range(levels && 2 + (n % 2)).map((child) => grow(n + child, levels - 1)),
});

const untagged = union(range(20).map((n) => object({ id: number, [`field${n}`]: string })));

export const shapes = {
  sparse: documents(sparse, someOptions),
  tree: documents(tree, (n) => grow(n, 3)),
  untagged: documents(untagged, (n) => ({ id: n, [`field${n % 20}`]: `value ${n}` })),
};
