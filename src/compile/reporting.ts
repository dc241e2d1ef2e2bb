// For input that has faults, and for schemas with callbacks, a dense object or an array gets a generated `read` too.
// It tries each member's quick code in place, and hands only what fails, or has callbacks, to the plain reader.
import { INVALID } from "../base/issues.js";
import type { Dictionary } from "../base/values.js";
import type { Definition } from "../core/definition.js";
import type { Context } from "../core/reading/context.js";
import { isFull } from "../core/reading/findings.js";
import { ABSENT } from "../core/reading/layout.js";
import { quickOf } from "../core/reading/quick/build.js";
import { readOwn, run, visit } from "../core/reading/run.js";
import { mustCopy, noted, trailOf } from "../core/reading/sharing.js";
import { isPending } from "../core/reading/waiting/pending.js";
import { hasWaited } from "../core/reading/waiting/schedule.js";
import { note } from "../core/reading/waiting/trail.js";
import { awaitItems } from "../schemas/parts/list-items.js";
import { endFields, orAbsent } from "../schemas/parts/object-fields.js";
import { write } from "./generate.js";
import { loadFields, unlessLoadable } from "./objects.js";
import { changesNothing } from "./traits.js";
import { Unit } from "./unit.js";

/** Stands in for a schema's own `read`. */
export type Read = (input: unknown, ctx: Context) => unknown;

/** The generated `read` of a definition in the dense style, if it is of a kind that has one. */
export function generateRead(def: Definition): Read | undefined {
  const unit = new Unit(true);
  const fallBack = `return ${unit.value(readOwn)}(x, ctx);`;
  const { kind } = def.node;
  const body =
    kind === "object" ? writeObject(def, unit, fallBack) : kind === "array" ? writeArray(def, unit, fallBack) : "";
  return body
    ? unit.run(
        `return (x, ctx) => { const copies = ${unit.value(mustCopy)}(ctx), trail = ${unit.value(trailOf)}(ctx), start = ${unit.value(countFindings)}(ctx), room = 0, log = undefined; ${body} };`,
      )
    : undefined;
}

// Generated code names no property of ours, as the build shortens them.
const countFindings = (ctx: Context): number => ctx.findings.length;
const runUnlessFull: typeof run = (ctx, def, input, key) => (isFull(ctx) ? INVALID : run(ctx, def, input, key));
const endWithValues = (ctx: Context, start: number, values: unknown[], input: Dictionary): unknown =>
  endFields(ctx, start, { values, others: [], open: [], isClean: false, hasMisses: false }, input);

/** Statements that parse the variable `x` under `key`. Those of `after` follow if it is read the plain way. */
function writeMember(member: Definition, x: string, key: string, unit: Unit, after: string): string {
  const plainly = (way: typeof visit): string =>
    `${x} = ${unit.value(way)}(ctx, ${unit.value(member)}, ${x}, ${key}); ${after}`;
  if (member.isRecursive || !quickOf(member)) return plainly(visit);
  const [done, attempt, value] = [unit.name(), unit.name(), unit.name()];
  const giveUp = `break ${attempt};`;
  const quick = write(member, { unit, x: value, refuse: giveUp, mismatch: giveUp, unsure: giveUp });
  const noting = changesNothing(member)
    ? ""
    : `if (trail) ${unit.value(note)}(trail, ${value}, ${unit.value(quickOf(member)!.read)}, ${x});`;
  return `${done}: { ${attempt}: { let ${value} = ${x}; ${quick} ${noting} ${x} = ${value}; break ${done}; } ${plainly(runUnlessFull)} }`;
}

function writeObject(def: Definition, unit: Unit, fallBack: string): string {
  const slots: string[] = [];
  const { reading, building } = loadFields(def, unit, "x", (member, field, key) => {
    slots.push(`${field} !== undefined || ${key} in x ? ${field} : ${unit.value(ABSENT)}`);
    const keepAbsent = `if (${unit.value(isPending)}(ctx, ${field}) && !(${key} in x)) ${field} = ${unit.value(orAbsent)}(ctx, ${field});`;
    return writeMember(member, field, key, unit, keepAbsent);
  });
  const needsSlots = def.hasFieldRules || `${unit.value(hasWaited)}(ctx)`;
  return `if (typeof x !== "object" || x === null) ${fallBack} ${unlessLoadable(def, unit, "x", fallBack)}
    ${reading}
    if (${needsSlots}) return ${unit.value(endWithValues)}(ctx, start, [${slots.join()}], x);
    ${building}
    return ${unit.value(noted)}(ctx, output);`;
}

function writeArray(def: Definition, unit: Unit, fallBack: string): string {
  const limits = def.steps.flatMap((rule) => (rule.type === "test" && rule.code === "max" ? rule.test : []));
  const mayLeave = `if (${unit.value(isFull)}(ctx)) { output[index] = item; output.length = index + 1; break; }`;
  // The array's own `read` reports a broken `max` before it looks at the items.
  return `if (!Array.isArray(x)${limits.map((test) => ` || !${unit.value(test)}(x)`).join("")}) ${fallBack}
    const output = new Array(x.length);
    for (let index = 0; index < x.length; index++) {
      let item = x[index]; ${writeMember(def.members[0]!, "item", "index", unit, mayLeave)}
      output[index] = item;
    }
    return ${unit.value(hasWaited)}(ctx) ? ${unit.value(awaitItems)}(ctx, start, output, x.length) : ${unit.value(noted)}(ctx, output);`;
}
