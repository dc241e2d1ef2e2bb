// For input that has faults, and for schemas with callbacks, a dense object or an array gets a generated `read` too.
// It tries each member's quick code in place, and hands only what fails, or has callbacks, to the plain reader.
import type { Context } from "../core/context.js";
import type { Definition } from "../core/definition.js";
import { isFull } from "../core/faults.js";
import { INVALID } from "../core/issues.js";
import { quickOf } from "../core/quick/reader.js";
import { mustCopy, readOwn, run, visit } from "../core/run.js";
import { own } from "../core/values.js";
import { applyFieldRules } from "../schemas/parts/object-rules.js";
import { write } from "./generate.js";
import { loadFields, unlessLoadable } from "./objects.js";
import { Unit } from "./unit.js";

/** Stands in for a schema's own `read`, in a sync parse. */
export type Read = (input: unknown, ctx: Context) => unknown;

/** The generated `read` of a definition in the dense style, if it is of a kind that has one. */
export function generateRead(def: Definition): Read | undefined {
  const unit = new Unit(true);
  const fallBack = `return ${unit.value(readOwn)}(x, ctx);`;
  const { kind } = def.node;
  const body =
    kind === "object" ? writeObject(def, unit, fallBack) : kind === "array" ? writeArray(def, unit, fallBack) : "";
  return body
    ? unit.run(`return (x, ctx) => { const copies = ${unit.value(mustCopy)}(ctx), room = 0; ${body} };`)
    : undefined;
}

/** Statements that parse the variable `x` under `key`, and leave if parsing has stopped. */
function writeMember(member: Definition, x: string, key: string, unit: Unit): string {
  const plainly = (way: typeof visit): string =>
    `${x} = ${unit.value(way)}(ctx, ${unit.value(member)}, ${x}, ${key}); if (${unit.value(isFull)}(ctx)) return ${unit.value(INVALID)};`;
  if (member.isRecursive || !quickOf(member)) return plainly(visit);
  const [done, attempt, value] = [unit.name(), unit.name(), unit.name()];
  const giveUp = `break ${attempt};`;
  const quick = write(member, { unit, x: value, refuse: giveUp, mismatch: giveUp, unsure: giveUp });
  return `${done}: { ${attempt}: { let ${value} = ${x}; ${quick} ${x} = ${value}; break ${done}; } ${plainly(run)} }`;
}

function writeObject(def: Definition, unit: Unit, fallBack: string): string {
  const { reading, building } = loadFields(def, unit, "x", (member, x, key) => writeMember(member, x, key, unit));
  const hasFieldRules = def.steps.some(({ type }) => type === "fields");
  return `if (typeof x !== "object" || x === null) ${fallBack} ${unlessLoadable(def, unit, "x", fallBack)}
    ${reading} ${building}
    ${hasFieldRules ? `${unit.value(applyFieldRules)}(ctx, ${unit.value(own)}.bind(undefined, output));` : ""}
    return output;`;
}

function writeArray(def: Definition, unit: Unit, fallBack: string): string {
  const limits = def.steps.flatMap((rule) => (rule.type === "test" && rule.code === "max" ? rule.test : []));
  // The array's own `read` reports a broken `max` before it looks at the items.
  return `if (!Array.isArray(x)${limits.map((test) => ` || !${unit.value(test)}(x)`).join("")}) ${fallBack}
    const output = new Array(x.length);
    for (let index = 0; index < x.length; index++) {
      let item = x[index]; ${writeMember(def.members[0]!, "item", "index", unit)}
      output[index] = item;
    }
    return output;`;
}
