// The readers that the engine calls for a compiled definition.
import { maxDepthOf } from "../base/options.js";
import { type Context, recordResult } from "../engine/context.js";
import { type Definition, nodeAs, readerOf } from "../engine/definition.js";
import type { Reader } from "../engine/nodes.js";
import { isOverFields } from "../engine/rules/rule.js";
import { visit } from "../engine/visit.js";
import { shortcutOf } from "../parsing/shortcuts.js";
import { applyFieldRules } from "../schemas/parts/field-rules.js";
import { layoutOf } from "../schemas/parts/object-layout.js";
import { type Field, writeObject } from "./objects.js";
import { generatePlain, write } from "./plain.js";
import { planOf } from "./plan.js";
import { CONTAINERS, guestOf, hasPlainReader, isPlainSchema, isScalar, isWritten } from "./traits.js";
import { Unit, unlessForbidden, UNSURE } from "./unit.js";

/** Plain code enters no more levels of `lazy` than this. Further down the engine reads, as it watches the stack. */
export const MAX_LEVELS = 48;

const generateAndRead: Reader = (input, ctx, def) => generateReader(def)(input, ctx, def);

/** Gives each container of a compiled copy a reader that generates its code at the first use, or else `now`. */
export function attachReaders(root: Definition, now: boolean): void {
  const seen = new Set([root]);
  for (const def of seen) {
    const isInterpreted = planOf(def) && readerOf(def) === def.node._read;
    if (isInterpreted && CONTAINERS.includes(def.node.kind) && isWritten(def)) def._read = generateAndRead;
    if (now && def._read === generateAndRead) generateReader(def);
    const guest = guestOf(def);
    for (const part of guest ? [guest] : def.members) seen.add(part);
  }
}

const generateReader = (def: Definition): Reader =>
  (def._read = unlessForbidden(() => (hasPlainReader(def) ? plainReader(def) : fieldsReader(def))) ?? def.node._read!);

/** Tries plain code. A fault is then read with members that are not compiled, or each level would try it again. */
function plainReader(def: Definition): Reader {
  const { original } = planOf(def)!;
  const [read] = generatePlain(def, true);
  return (input, ctx) => {
    const room = Math.min(maxDepthOf(ctx._options), MAX_LEVELS) - (ctx._level?._depth ?? 0);
    // Only the engine looks at snapshots.
    const value = ctx._snapshots ? UNSURE : read(input, ctx._copies, room, ctx._trail || ctx._scope ? ctx : undefined);
    return typeof value === "symbol" ? original.node._read!(input, ctx, original) : value;
  };
}

const copiesIn = (ctx: Context): boolean => ctx._copies;

/** For an object with callbacks. It has code for its plain scalars, and visits the other fields as the engine does. */
function fieldsReader(def: Definition): Reader | undefined {
  if (def.node.kind !== "object" || nodeAs<"object">(def)._unknownKeys === "catchall") return undefined;
  const unit = new Unit(true);
  const byEngine = `return ${unit.value(def.node._read)}(x, ctx, def);`;
  const writeRules = (fields: readonly Field[]): string =>
    def.rules.some(isOverFields)
      ? `${unit.value(applyFieldRules)}(ctx, ${unit.value(layoutOf(def))}, [${fields.map(({ value }) => value).join()}]);`
      : "";
  const body = writeObject(
    def,
    { unit, x: "x", refuse: byEngine, unsure: byEngine },
    (fields) => fields.map((field) => writeField(field, unit)).join("\n") + writeRules(fields),
    write,
  );
  return unit.link(
    "x, ctx, def",
    `const copies = ${unit.value(copiesIn)}(ctx), room = 0; ${body} return ${unit.value(recordResult)}(ctx, x);`,
  );
}

function writeField({ member, name, given, value }: Field, unit: Unit): string {
  const visiting = `${value} = ${unit.value(visit)}(ctx, ${unit.value(member)}, ${given}, ${name});`;
  // Even a plain container is visited. That makes it a step, so a run after a wait does not look into it again.
  if (!isScalar(member) || !isPlainSchema(member))
    return shortcutOf(member)._fits(undefined) ? `if (${given} !== undefined) ${visiting}` : visiting;
  const [done, attempt] = [unit.name(), unit.name()];
  const code = write(member, { unit, x: value, refuse: `break ${attempt};`, unsure: `break ${attempt};` });
  return `${done}: { ${attempt}: { ${code} break ${done}; } ${visiting} }`;
}
