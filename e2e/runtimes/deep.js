// In a fresh process nothing is optimised yet, so each level takes the most stack.
import assert from "node:assert/strict";
import { v } from "vetlet";

const Tree = v.lazy(() =>
  v({ name: v.string().refine(Boolean), meta: v({ children: v.array(Tree.nullable()).nullish() }).optional() }),
);

/** Each level holds a leaf and then the next level. */
function tree(levels) {
  let node = { name: "last" };
  while (--levels) node = { name: "node", meta: { children: [{ name: "leaf" }, node] } };
  return node;
}

const [levels, expected] = process.argv.slice(2);
const { issues } = await Tree.safeParseAsync(tree(Number(levels)));
assert.equal(issues?.map(({ code }) => code).join() ?? "success", expected);
