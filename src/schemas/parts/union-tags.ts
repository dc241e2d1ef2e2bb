// Finds the tags of a discriminated union's options.
import { type Outline, outlineOf } from "../../base/outline.js";
import { assert, type Literal } from "../../base/values.js";
import { defOf, isSchema } from "../../core/definition.js";
import type { AnySchema, Tags } from "../../core/nodes.js";

/** In place of a tag: the way to it leads through a `lazy` that must not be resolved yet. */
const LATER = /* @__PURE__ */ Symbol();
/** In place of a tag: it is inside a schema of another library. */
const UNSEEN = /* @__PURE__ */ Symbol();

type Found = Literal | typeof LATER | typeof UNSEEN;

/** Which option each tag selects. Gives nothing if that needs a `lazy` resolved, and `mayResolve` is not set. */
export function findTags(options: readonly AnySchema[], key: string, mayResolve: boolean): Tags | undefined {
  try {
    return collect(options, { key, mayResolve, seesMini: true });
  } catch {
    // A mini option that has no tag of its own is tried in turn, as another library's is.
    return collect(options, { key, mayResolve, seesMini: false });
  }
}

/** What is looked for, and how far. */
interface Search {
  readonly key: string;
  readonly mayResolve: boolean;
  readonly seesMini: boolean;
}

function collect(options: readonly AnySchema[], search: Search): Tags | undefined {
  const indexOf = new Map<Literal, number>();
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
        else assert(!indexOf.has(tag), `Two options have the tag ${tag}: give each its own, or use union`);
        indexOf.set(tag, index);
      }
    }
  }
  // With several defaults, nothing says which one an absent tag means.
  if (takingAbsence > 1) indexOf.delete(undefined);
  return { indexOf, unseen };
}

/** Goes through wrappers and unions to the field, and on through them to its values. Gives none if there is no list. */
function tagsOf(schema: object | undefined, search: Search): readonly Found[] {
  if (!schema) return [];
  const own: Outline | undefined = isSchema(schema) ? defOf(schema).node : undefined;
  const node = own && !own.source ? own : search.seesMini && outlineOf(schema);
  if (!node) return [UNSEEN];
  const inside = (child: object | undefined): readonly Found[] => tagsOf(child, search);
  const ofAll = (children: readonly object[], ...more: Found[]): Found[] => {
    const lists = children.map(inside);
    return lists.every((list) => list.length) ? [...lists.flat(), ...more] : [];
  };
  switch (node.kind) {
    case "enum":
      return node.values!;
    case "object":
      return inside(node.children[node.keys!.indexOf(search.key)]);
    case "lazy":
      return search.mayResolve ? inside(node.resolve!()) : [LATER];
    case "nullable":
      return ofAll(node.children, null);
    case "optional":
    case "default":
    case "prefault":
      return ofAll(node.children, undefined);
    case "pipe":
      return inside(node.children[0]);
    case "intersection": {
      const [left, right] = node.children.map(inside);
      // A side without a list takes any tag, and so may one that cannot be seen.
      if (!left!.length || !right!.length || right!.includes(LATER)) return right!.length ? right! : left!;
      if (left!.includes(UNSEEN)) return right!;
      return left!.filter((tag) => tag === LATER || right!.includes(tag) || right!.includes(UNSEEN));
    }
    case "array":
    case "tuple":
    case "record":
    case "catch":
      return [];
    default:
      return ofAll(node.children);
  }
}
