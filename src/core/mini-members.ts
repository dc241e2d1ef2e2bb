// What the root does with a schema of mini.
import { type AnySchema, type Definition, defOf, hasUsersRead } from "../engine/definition.js";
import type { Reader } from "../engine/nodes.js";
import { type Guest, ownParseOf } from "../engine/readers/foreign.js";
import { typeTakenBy } from "../engine/readers/unions.js";
import { visit } from "../engine/visit.js";
import { visitCopying } from "../parsing/sharing.js";

/** The reader of a member from mini. */
export interface MiniReader extends Reader {
  /** Set if it does no more than to visit this definition, copying. */
  readonly _guest?: Definition;
}

/** How the root reads a member from mini, unless it is a plain value that either entry would read alike. */
export function miniReaderOf(member: AnySchema): MiniReader | undefined {
  const ownParse = ownParseOf(member as AnySchema & Guest);
  if (ownParse) return ownParse;
  const def = defOf(member);
  const type = typeTakenBy(def.node);
  if ((def.node.kind === "enum" || (type && type !== "object")) && !hasUsersRead(def)) return undefined;
  // Mini's results are always copies. A body that was just decoded is nobody else's, and so as good as one.
  const read: Reader = (input, ctx) => (ctx._options?.isOwned ? visit : visitCopying)(ctx, def, input);
  return Object.assign(read, { _guest: def });
}
