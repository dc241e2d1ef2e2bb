import type { TypeWordings, Wording } from "../base/messages.js";
import type { ParseOptions } from "../base/options.js";
import type { StandardSchema } from "../base/standard.js";
import type { Literal } from "../base/values.js";
import type { Context } from "./reading/context.js";
import type { Quick } from "./reading/quick/reader.js";
import type { Definition } from "./definition.js";
import type { Schema } from "./schema.js";

/** A schema of whatever type. */
export type AnySchema = Schema<unknown>;

/** A subclass of `Schema`. */
export interface SchemaClass {
  readonly prototype: unknown;
}

/** What every kind of node has. */
interface Base<Kind extends string, Children extends readonly AnySchema[] = readonly []> {
  readonly kind: Kind;
  /** The class whose `read` the node describes. */
  readonly owner: SchemaClass | undefined;
  readonly children: Children;
  /** The user's texts for a missing and a wrong value. */
  readonly wording?: TypeWordings | undefined;
  /** Set by `coerce`, for which blank text is no value: an `optional` or a default around it takes that as absent. */
  readonly isAbsent?: ((input: unknown) => boolean) | undefined;
  /** Set by `withOptions`. Gives the options of a parse that starts at this schema, from those of the call. */
  readonly withBound?: ((options: ParseOptions | undefined) => ParseOptions) | undefined;
  /** @internal Makes the quick reader from those of the children. A kind without one is always read the plain way. */
  readonly quick?: ((def: Definition, members: readonly Quick[]) => Quick | undefined) | undefined;
}

type One = readonly [inner: AnySchema];
type Two = readonly [first: AnySchema, second: AnySchema];
type Many = readonly AnySchema[];

interface EnumNode extends Base<"enum"> {
  readonly values: readonly Literal[];
}

interface CustomNode extends Base<"custom"> {
  readonly guard: (value: unknown) => unknown;
  readonly message: Wording;
}

/** A schema of another library. */
interface StandardNode extends Base<"standard"> {
  readonly standard: StandardSchema["~standard"];
  /** The schema itself. Add-ons can see into one of `vetlet/mini`. */
  readonly source: StandardSchema;
}

/** One child for each key and, with `catchall`, a last one for the other keys. */
interface ObjectNode extends Base<"object", Many> {
  readonly keys: readonly string[];
  readonly unknownKeys: "strip" | "strict" | "loose" | "catchall";
  /** In an intersection, whether the other side has this key. A strict object then strips it. */
  readonly isSiblingKey?: (key: string) => boolean;
}

/** One child for each of the first `fixed` items, and perhaps a last one for the rest. An array has just that. */
interface ListNode<Kind extends string> extends Base<Kind, Many> {
  readonly fixed: number;
}

/** Which option of a discriminated union a tag selects. */
export interface Tags {
  readonly indexOf: ReadonlyMap<Literal, number>;
  /** Options from other libraries, whose tags cannot be seen. */
  readonly unseen: readonly number[];
}

interface DiscriminatedUnionNode extends Base<"discriminatedUnion", Many> {
  readonly key: string;
  /** A function, as the tags of a lazy option are not known before the first parse. */
  readonly tags: () => Tags;
}

interface LazyNode extends Base<"lazy"> {
  /** Gives the same schema at every call. */
  readonly resolve: () => AnySchema;
  /** Whether the target was written with mini, whose results are always copies. */
  readonly copies: () => boolean;
}

interface FallbackNode<Kind extends string> extends Base<Kind, One> {
  /** A value to copy, or a factory. */
  readonly fallback: unknown;
}

interface TransformNode extends Base<"transform", One> {
  readonly change: (value: never, ctx: Context) => unknown;
}

interface CoerceNode extends Base<"coerce", One> {
  /** Whether a blank field clears its value. */
  readonly clears: boolean;
  /** Whether each line break becomes `\n`. */
  readonly wantsLf?: boolean;
}

/** A user's subclass, of which nothing is known but what it passed to `super`. */
interface SubclassNode extends Base<"subclass", Many> {
  readonly name: string | undefined;
  readonly data: unknown;
}

/** What a schema is, apart from its rules. Add-ons `switch` on the kind, so a new one is a compile error in each. */
export type Node =
  | Base<"string">
  | Base<"number">
  | Base<"boolean">
  | Base<"unknown">
  | Base<"date">
  | Base<"bigint">
  | Base<"file">
  | Base<"never">
  | EnumNode
  | CustomNode
  | StandardNode
  | ObjectNode
  | ListNode<"array">
  | ListNode<"tuple">
  | Base<"record", Two>
  | Base<"map", Two>
  | Base<"set", One>
  | Base<"union", Many>
  | DiscriminatedUnionNode
  | Base<"intersection", Two>
  | LazyNode
  | Base<"optional", One>
  | Base<"nullable", One>
  | Base<"required", One>
  | FallbackNode<"default">
  | FallbackNode<"prefault">
  | FallbackNode<"catch">
  | TransformNode
  | Base<"pipe", Two>
  | CoerceNode
  | Base<"revive", One>
  | Base<"json", One>
  | SubclassNode;

/** The name of a kind of node. */
export type Kind = Node["kind"];

/** The nodes of these kinds. */
export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;

/** The kinds that have a stand-in. */
export type FallbackKind = "default" | "prefault" | "catch";
