// What a union can see of its options, whichever entry they are of.
import { isPlain, type Literal } from "./values.js";

/** The structure of a schema. Each node of the root has this form, and so has what mini keeps of these kinds. */
export interface Outline {
  readonly kind: string;
  /** The class whose `read` it describes. */
  readonly owner?: { readonly prototype: unknown } | undefined;
  readonly children: readonly object[];
  /** An object's, one for each child. */
  readonly keys?: readonly string[];
  /** An enum's. */
  readonly values?: readonly Literal[];
  /** Gives the target of a `lazy`. */
  readonly resolve?: () => object;
  /** The schema of the other entry, or of another library, that it stands for. */
  readonly source?: object | undefined;
}

/** A schema of either entry has one of the first two. */
interface Outlined {
  readonly "~engine"?: () => { readonly node: Outline };
  readonly "~mini"?: { readonly parts?: Outline };
  readonly read?: unknown;
}

const ownOutline = (schema: Outlined): Outline | undefined => schema["~engine"]?.().node ?? schema["~mini"]?.parts;

/** A schema's outline, unless it is of another library or version, or a subclass has replaced its `read`. */
export function outlineOf(schema: object, outline: Outline | undefined = ownOutline(schema)): Outline | undefined {
  if (outline?.source) return outlineOf(outline.source);
  return (schema as Outlined).read === (outline?.owner?.prototype as Outlined | undefined)?.read ? outline : undefined;
}

/** A field that must hold one of a few values. */
export interface Tag {
  readonly key: string;
  readonly values: readonly Literal[];
}

/** The first literal or enum field of an option that is an object, or a `lazy` one. */
export function tagIn(option: Outline | undefined): Tag | null {
  const { keys = [], children } = (option?.resolve ? outlineOf(option.resolve()) : option) ?? {};
  for (const [index, key] of keys.entries()) {
    const values = outlineOf(children![index]!)?.values;
    if (values && !values.includes(undefined)) return { key, values };
  }
  return null;
}

/** Whether an option's tag shows at a glance that the input is not for it. */
export const isRuledOut = (tag: Tag | null, input: unknown): boolean =>
  !!tag && isPlain(input) && !tag.values.includes(input[tag.key] as Literal);
