// Which schemas are defined once and referred to: those with an id, components, and the targets of `lazy`.
import { cached } from "../base/values.js";
import { type Definition, targetOf } from "../engine/definition.js";
import type { Node } from "../engine/nodes.js";
import { MAX_LAZIES, reachable } from "../engine/structure.js";
import type { JsonSchema } from "./options.js";

/** The id that `meta` gave a schema. */
function idOf({ meta = {} }: Definition): string | undefined {
  const id = meta.id ?? meta.$id;
  return typeof id === "string" ? id : undefined;
}

/** The target of a definition, if it is a `lazy`. */
export const lazyTargetOf = (def: Definition): Definition | undefined =>
  def.node.kind === "lazy" ? targetOf(def) : undefined;

const sizeOf = ({ meta, rules }: Definition): number => Object.keys(meta ?? {}).length + rules.length;

/** The named schemas of one export. */
export class Names {
  /** What gives the export of each that has been referred to. */
  private readonly _wanted = new Map<string, () => JsonSchema>();
  private readonly _prefix: string;
  private readonly _nameOf = new Map<Definition, string>();
  private readonly _owners = new Map<string, Definition>();
  /** The named schemas by their node, which annotated copies share, and by their target if they are lazy. */
  private readonly _kin = new Map<Node | Definition, Definition[]>();
  private _unnamed: number = 0;

  /** `prefix` starts each reference. `given` are names that the caller has chosen. */
  constructor(prefix: string, roots: readonly Definition[], given: readonly string[] = []) {
    this._prefix = prefix;
    given.forEach((name, index) => this._claim(name, roots[index]!));
    // Chaining hands an id down. Of all that have it, it goes to the one that the others were made from.
    const withIds = reachable(roots)
      .filter((def) => idOf(def) !== undefined)
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    for (const def of withIds) {
      // A component's name has only these characters.
      const id = given.length ? idOf(def)!.replace(/[^\w.-]+/g, "_") : idOf(def)!;
      if (!this._owners.has(id) && !this._ownerFor(def)) this._claim(id, def);
    }
  }

  private _claim(name: string, def: Definition): void {
    this._owners.set(name, def);
    if (!this._nameOf.has(def)) this._nameOf.set(def, name);
    for (const key of [def.node, lazyTargetOf(def)]) if (key) cached(this._kin, key, () => []).push(def);
  }

  /** The named schema that this one is, but for its annotations. */
  _ownerFor(def: Definition): Definition | undefined {
    if (this._nameOf.has(def)) return def;
    // Without an id, only an object is surely meant: two fields may share a `v.string()` by chance.
    const isSameAs = (owner: Definition): boolean =>
      owner.rules === def.rules && idOf(owner) === idOf(def) && (idOf(def) !== undefined || def.members.length > 0);
    return this._kin.get(def.node)?.find(isSameAs);
  }

  /** The named schema for the target of a `lazy`, which is given a name if it has none. */
  _ownerOfTarget(target: Definition): Definition {
    const owner = this._ownerFor(target) ?? this._kin.get(target)?.[0];
    if (owner) return owner;
    while (this._owners.has(`schema${this._unnamed}`)) this._unnamed++;
    this._claim(`schema${this._unnamed}`, target);
    return target;
  }

  /** A reference to a named schema. `define` gives its export. */
  _refer(owner: Definition, define: () => JsonSchema): JsonSchema {
    const name = this._nameOf.get(owner)!;
    if (!this._wanted.has(name)) this._wanted.set(name, define);
    return { $ref: this._prefix + encodeURIComponent(name.replaceAll("~", "~0").replaceAll("/", "~1")) };
  }

  /** Whether no more can be named. */
  get _isFull(): boolean {
    return this._wanted.size > MAX_LAZIES;
  }

  /** The export of each that has been referred to. Writing one may add others, which the loop then reaches. */
  _definitions(): Record<string, JsonSchema> {
    const entries: [string, JsonSchema][] = [];
    for (const [name, define] of this._wanted) entries.push([name, define()]);
    return Object.fromEntries(entries);
  }
}
