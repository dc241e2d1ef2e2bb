import { attempt } from "../core/context.js";
import { derive, kindOf } from "../core/definition.js";
import { INVALID } from "../core/issues.js";
import { eachFault, FATAL } from "../core/log.js";
import { type Schema, Wrapper } from "../core/schema.js";
import type { Resolve } from "../schemas/lazy.js";
import { convert, takesFields, WHOLE } from "./convert.js";
import { toPlain } from "./fields.js";

type Any = Schema<unknown>;

/** The types that `convert` knows, and the wrappers that hand a value on to their children. */
const KNOWN =
  /^(string|number|bigint|boolean|date|enum|file|array|tuple|set|object|record|map|union|discriminatedUnion|intersection|lazy|optional|nullable|default|catch|required|transform|pipe|coerce)$/;

/**
 * A copy of a schema in which each type first converts the part of the form that reaches it. Unions,
 * `catch`, rules and limits then work as they always do. `isForm` says that what is empty was left out.
 */
export function adapt(schema: Any, isForm: boolean, done: Map<Any, Any> = new Map()): Any {
  if (done.has(schema)) return done.get(schema)!;
  const def = schema["~def"];
  const { kind, children, data } = def;
  const inner = derive(schema, {
    children: children.map((child, index) => (kind === "pipe" && index ? child : adapt(child, isForm, done))),
    data: kind === "lazy" ? () => adapt((data as Resolve)(), isForm, done) : data,
  });

  const adapted = new Wrapper("convert", [], (part, ctx) => {
    part = (part as { [WHOLE]?: unknown } | undefined)?.[WHOLE] ?? part;
    // An absent choice is not an empty one, and an empty recursive object would never end.
    const staysAbsent =
      part === undefined && (kind === "union" || (/lazy|nullable/.test(kind!) && takesFields(schema)));
    if (staysAbsent || !KNOWN.test(kind!)) return ctx.child(schema, toPlain(part));

    // An overridden `read` may want the text itself, so it has the first say. Only if it objects to
    // the type is the text converted as for the class it extends.
    if (!kindOf(def)) {
      const { log } = ctx;
      const value = attempt(ctx, schema, toPlain(part));
      if (value !== INVALID || ctx.log.count >= FATAL) return value;
      let wrongType: boolean | undefined;
      eachFault(log, ctx.log, ({ code }) => (wrongType ||= /^(type|required|enum|union)$/.test(code)), new Set());
      if (!wrongType) return value;
      ctx.log = log;
    }

    const value = convert(def, part, isForm, ctx);
    return value === INVALID ? value : ctx.child(inner, value);
  });
  done.set(schema, adapted);
  return adapted;
}
