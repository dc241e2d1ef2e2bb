import { type Context, judge } from "../core/context.js";
import type { Definition } from "../core/definition.js";
import { INVALID, type Path } from "../core/issues.js";
import { EMPTY, type Fault, graft, type Log } from "../core/log.js";
import { finish, start, unwrap } from "../core/result.js";
import type { Schema } from "../core/schema.js";
import { generate } from "./generate.js";

/** The generated stand-ins for `Definition.run` and for the methods of the same names. */
export type Functions = Record<"run" | "parse" | "safeParse" | "check", unknown>;

/** Files what was logged since `from` under a path, as the interpreter does key by key. */
function under<T>(ctx: Context, path: Path, from: Log, result: T): T {
  for (let at = path.length; at-- && ctx.log !== from;) ctx.log = graft(from, from, ctx.log, path[at]);
  return result;
}

const RUNTIME = {
  INVALID,
  EMPTY,
  P: Object.prototype,
  start,
  finish,
  unwrap,
  parseAt: (ctx: Context, def: Definition, input: unknown, path: Path) =>
    under(ctx, path, ctx.log, def.run(input, ctx)),
  judgeAt: (ctx: Context, rule: Fault, verdict: unknown, path: Path) =>
    under(ctx, path, ctx.log, judge(ctx, rule, verdict)),
};

/** Generates a schema's functions. Good input needs no context, so the entry points make one only on need. */
export function link(schema: Schema<unknown>, delegate: (schema: Schema<unknown>) => Schema<unknown>): Functions {
  const constants = new Map<unknown, string>(Object.entries(RUNTIME).map(([name, value]) => [value, name]));
  const constant = (value: unknown): string => {
    // A map takes -0 for 0, and would hand back the wrong one.
    if (Object.is(value, -0)) return "-0";
    return constants.get(value) ?? constants.set(value, `k${constants.size}`).get(value)!;
  };
  const body = `let r,bad=0;all:{${generate(schema, false, constant, delegate)}}`;
  const check = generate(schema, true, constant, delegate);
  const source = `"use strict";const [${[...constants.values()]}]=constants;return{
run(x,c){let o;${body}return bad?INVALID:x},
parse(x,o){let c;${body}return c&&c.log!==EMPTY?unwrap(finish(x,c,o)):x},
safeParse(x,o){let c;${body}return c&&c.log!==EMPTY?finish(x,c,o):{success:true,data:x}},
check(x){let c,r;${check}return true}}`;
  return new Function("constants", source)([...constants.keys()]);
}
