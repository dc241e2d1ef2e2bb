import { type Dictionary, isObject, type Literal } from "../../base/values.js";
import { snapshotOrInput } from "../context.js";
import { type AnySchema, define, type Definition, defOf, nodeAs } from "../definition.js";
import { reportMismatch } from "../findings.js";
import type { GivenWording, Node, NodeOf, Reader, SchemaClass } from "../nodes.js";
import { visit } from "../visit.js";
import { enumNode } from "./scalars.js";
import { findTags } from "./tags.js";
import { readOptions } from "./unions.js";

const readTagged: Reader = (input, ctx, def) => {
  const node = nodeAs<"discriminatedUnion">(def);
  const { _optionByTag: optionByTag, _unseen: unseen } = node.tags();
  const tag = isObject(input) ? node._fieldOf(snapshotOrInput(ctx, input) as Dictionary, node.key) : undefined;
  // An option that takes an absent tag may take more than objects.
  const index = optionByTag.get(tag as Literal);
  if (index !== undefined) return visit(ctx, def.members[index]!, input);
  if (!isObject(input)) return reportMismatch(ctx, "object", input);
  if (unseen.length) return readOptions(input, ctx, membersAt(def, unseen), []);
  // The enum of all the tags words the issue for a wrong one.
  def._plan ??= defOf(define({}, enumNode(undefined, optionByTag.keys(), node._wording)));
  return visit(ctx, def._plan as Definition, tag, node.key);
};

const membersAt = ({ members }: Definition, indices: readonly number[]): Definition[] =>
  indices.map((index) => members[index]!);

/** The option whose tag under `key` the value has. `fieldOf` reads the tag, and `find` lists those of the options. */
export function taggedUnionNode(
  owner: SchemaClass,
  key: string,
  options: readonly AnySchema[],
  wording: GivenWording,
  fieldOf: NodeOf<"discriminatedUnion">["_fieldOf"],
  find: typeof findTags = findTags,
): Node {
  const members = options.map(defOf);
  // A mistake is reported now, unless a lazy option puts that off until the first parse.
  let known = find(members, { key, mayResolve: false });
  return {
    kind: "discriminatedUnion",
    _owner: owner,
    children: options,
    _wording: wording,
    _read: readTagged,
    key,
    tags: () => (known ??= find(members, { key, mayResolve: true })!),
    _fieldOf: fieldOf,
  };
}
