// Finds the tags of a discriminated union's options.
import { assert, type Literal } from "../../base/values.js";
import { type Definition, targetOf } from "../definition.js";
import type { Tags } from "../nodes.js";

/** In place of a tag: the way to it leads through a `lazy` that must not be resolved yet. */
const LATER = /* @__PURE__ */ Symbol();
/** In place of a tag: it is inside a schema that cannot be seen into. */
const UNSEEN = /* @__PURE__ */ Symbol();

type Found = Literal | typeof LATER | typeof UNSEEN;

/** What is looked for, and how far. */
export interface TagSearch {
  readonly key: string;
  readonly mayResolve: boolean;
  /** Whether a schema is to be taken as one of another library's is. */
  readonly isOpaque?: (def: Definition) => boolean;
}

/** Which option each tag selects. Gives nothing if that needs a `lazy` resolved, and the search may not do so. */
export function findTags(options: readonly Definition[], search: TagSearch): Tags | undefined {
  const optionByTag = new Map<Literal, number>();
  const unseen: number[] = [];
  let takingAbsence = 0;
  for (const [index, option] of options.entries()) {
    const found = new Set(tagsOf(option, search));
    assert(found.size, `Each option needs a tag: give it ${search.key}: v.literal(…)`);
    for (const tag of found) {
      if (tag === LATER) return undefined;
      if (tag === UNSEEN) unseen.push(index);
      else {
        if (tag === undefined) takingAbsence++;
        else assert(!optionByTag.has(tag), `Two options have the tag ${tag}: give each its own, or use union`);
        optionByTag.set(tag, index);
      }
    }
  }
  // With several defaults, nothing says which one an absent tag means.
  if (takingAbsence > 1) optionByTag.delete(undefined);
  return { _optionByTag: optionByTag, _unseen: unseen };
}

/** Goes through wrappers and unions to the field, and on through them to its values. Gives none if there is no list. */
function tagsOf(def: Definition | undefined, search: TagSearch): readonly Found[] {
  if (!def) return [];
  const { node, members } = def;
  if (node.kind === "standard" || search.isOpaque?.(def)) return [UNSEEN];
  const inside = (member: Definition | undefined): readonly Found[] => tagsOf(member, search);
  const ofAll = (...more: Found[]): Found[] => {
    const lists = members.map(inside);
    return lists.every((list) => list.length) ? [...lists.flat(), ...more] : [];
  };
  switch (node.kind) {
    case "enum":
      return node.values;
    case "object":
      return inside(members[node.keys.indexOf(search.key)]);
    case "lazy":
      return search.mayResolve ? inside(targetOf(def)) : [LATER];
    case "nullable":
      return ofAll(null);
    case "optional":
    case "default":
    case "prefault":
      return ofAll(undefined);
    case "pipe":
      return inside(members[0]);
    case "intersection":
      return commonTags(inside(members[0]), inside(members[1]));
    case "array":
    case "tuple":
    case "record":
    case "catch":
      return [];
    default:
      return ofAll();
  }
}

/** The tags of an intersection. A side without a list takes any tag, and so may one that cannot be seen. */
function commonTags(left: readonly Found[], right: readonly Found[]): readonly Found[] {
  if (!right.length) return left;
  if (!left.length || right.includes(LATER) || left.includes(UNSEEN)) return right;
  return left.filter((tag) => tag === LATER || right.includes(tag) || right.includes(UNSEEN));
}
