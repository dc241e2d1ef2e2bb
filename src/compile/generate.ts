import { type Definition, kindOf } from "../core/definition.js";
import { produce, type Schema } from "../core/schema.js";
import type { Tags } from "../schemas/discriminated-union.js";
import type { Layout } from "../schemas/fields.js";

type Any = Schema<unknown>;

/** Past this many nodes the rest gets functions of its own: engines do not optimise very long ones. */
const MAX_NODES = 200;

const PRIMITIVES = /^(string|number|boolean)$/;
const UNROLLED = /^(string|number|boolean|enum|optional|nullable|default|object|array|discriminatedUnion)$/;

/**
 * Whether a schema must see the interpreter's own results. Generated code copies each object, where the
 * interpreter shares it, and that shows where values are compared by identity.
 */
export const comparesIdentity = ({ kind, rules, children }: Definition): boolean =>
  kind === "set" ||
  kind === "map" ||
  (rules.some(({ code }) => code === "unique") && !!children[0]?.["~def"].children.length);

/** Whether generated code can stand in for a schema's `read`. */
export const canUnroll = (def: Definition): boolean =>
  UNROLLED.test(kindOf(def)!) && !comparesIdentity(def) && !def.rules.some((rule) => rule.fields);

/**
 * Statements that parse the variable `x` in place. They unroll structure only: rules are the schema's own
 * functions, and any value that is not plainly of the right type is handed to the interpreter.
 *
 * They use `c` for the context, made on first need by `start(o)`. With `checkOnly` they return `false` at
 * the first issue. Otherwise they count failures in `bad`, and `break all` when parsing stops.
 *
 * Nothing of the schema is written into the code but keys and literal strings, through `JSON.stringify`.
 * All else is passed by `constant`, which gives a name for it.
 */
export function generate(
  root: Any,
  checkOnly: boolean,
  constant: (value: unknown) => string,
  delegate: (schema: Any) => Any,
): string {
  let names = 0;
  let nodes = 0;
  const literal = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : constant(value));
  const context = checkOnly ? "c??=start({maxIssues:1})" : "c??=start(o)";
  const failed = checkOnly ? "return false;" : "bad++;if(c.log.count>=c.limit)break all;";

  // Only with this prototype, and none of the keys on it, does a plain load give an own property.
  const prototypeOf = hasProtoGetter() ? (x: string) => `${x}.__proto__` : (x: string) => `Object.getPrototypeOf(${x})`;
  const isPlain = (x: string, keys: readonly string[]): string =>
    [
      `typeof ${x}==="object"&&${x}!==null&&${prototypeOf(x)}===P`,
      ...keys.map((key) => `!(${literal(key)} in P)`),
    ].join("&&");

  const interpret = (schema: Any, x: string, path: string[]): string =>
    `if((${x}=parseAt(${context},${constant(schema["~def"])},${x},[${path}]))===INVALID){${failed}}`;

  /** `keep` says that the value is wanted, not just the verdict. */
  const node = (schema: Any, x: string, path: string[], keep: boolean): string => {
    const def = schema["~def"];
    const { kind, children, data, rules } = def;
    if (!canUnroll(def) || (nodes++ > MAX_NODES && children.length)) return interpret(delegate(schema), x, path);
    const id = names++;
    const leave = `break n${id};`;
    const fallBack = `{${interpret(schema, x, path)}${leave}}`;
    keep ||= rules.some((rule) => rule.opaque || rule.code === "unique");
    let code: string;

    if (PRIMITIVES.test(kind!)) {
      const test = kind === "number" ? `Number.isFinite(${x})` : `typeof ${x}==="${kind}"`;
      code = `if(!(${test}))${checkOnly ? failed : fallBack}`;
    } else if (kind === "enum") {
      const values = data as unknown[];
      const test =
        values.length > 8
          ? `${constant(new Set(values))}.has(${x})`
          : values.map((value) => `${x}===${literal(value)}`).join("||");
      code = `if(!(${test}))${fallBack}`;
    } else if (kind === "object") {
      const [keys, mode] = data as Layout;
      code = `${checkOnly ? `if(typeof ${x}!=="object")${failed}` : ""}if(!(${isPlain(x, keys)}))${fallBack}`;
      if (mode)
        code += `for(const key in ${x})if(${[...keys.map((key) => `key!==${literal(key)}`), true].join("&&")})${fallBack}`;
      // Fields go in one literal up to the first that may be absent, and then one by one, to keep their order.
      let [present, added] = ["", ""];
      children.forEach((child, index) => {
        const [key, field] = [literal(keys[index]), `x${names++}`];
        code += `let ${field}=${x}[${key}];${node(child, field, [...path, key], keep)}`;
        if (mayBeAbsent(child)) added += `if(${field}!==undefined||${key} in ${x})y${id}[${key}]=${field};`;
        else if (added) added += `y${id}[${key}]=${field};`;
        else present += `${key}:${field},`;
      });
      if (keep) code += `const y${id}={${present}};${added}${x}=y${id};`;
    } else if (kind === "array") {
      const [index, item, output] = [`i${id}`, `x${names++}`, `y${id}`];
      const itemDef = children[0]!["~def"];
      const isNew = keep && /^(object|discriminatedUnion)$/.test(itemDef.kind!);
      const isSame = !keep || (PRIMITIVES.test(kindOf(itemDef)!) && itemDef.rules.every((rule) => rule.message));
      const store = `${output}[${index}]=${item};`;
      const storeChange = `if(!Object.is(${item},${x}[${index}])){if(${output}===${x})${output}=[...${x}];${store}}`;
      code =
        `if(!Array.isArray(${x}))${fallBack}let ${output}=${isNew ? `new Array(${x}.length)` : x};` +
        `for(let ${index}=0;${index}<${x}.length;${index}++){let ${item}=${x}[${index}];` +
        `${node(children[0]!, item, [...path, index], keep)}${isNew ? store : isSame ? "" : `if(${item}!==INVALID)${storeChange}`}}${x}=${output};`;
    } else if (kind === "discriminatedUnion") {
      const [key, tags] = data as Tags;
      // Loads from one variable share their feedback, so each option gets its own and sees one hidden class.
      const cases = children.map((option, index) => {
        const labels = [...tags].map(([tag, owner]) => (owner === index ? `case ${literal(tag)}:` : "")).join("");
        const chosen = `x${names++}`;
        return `${labels}{let ${chosen}=${x};${node(option, chosen, path, keep)}${x}=${chosen};break}`;
      });
      code = `switch(${x}?.[${literal(key)}]){${cases.join("")}default:${fallBack}}`;
    } else {
      code = `if(${x}!==${kind === "nullable" ? null : undefined}){${node(children[0]!, x, path, keep)}}`;
      if (kind === "default") code += `if(${x}===undefined)${x}=${constant(produce)}(${constant(data)});`;
    }

    if (rules.length && children.length && !checkOnly) code = `const b${id}=bad;${code}if(bad>b${id})${leave}`;
    for (const rule of rules) {
      const call = `${constant(rule.apply)}(${x})`;
      const refused = `!judgeAt(${context},${constant(rule)},r,[${path}])`;
      if (rule.message === undefined) code += `${x}=${call};`;
      else code += `if((r=${call})!==true&&${checkOnly ? `(!r||${refused})` : refused}){${failed}${leave}}`;
    }
    return `n${id}:{${code}}`;
  };

  return node(root, "x", [], !checkOnly);
}

function mayBeAbsent({ "~def": def }: Any): boolean {
  const kind = kindOf(def);
  return kind === "enum"
    ? (def.data as unknown[]).includes(undefined)
    : !/^(string|number|boolean|date|object|array)$/.test(kind!);
}

// V8 answers `__proto__` from its inline caches, where `getPrototypeOf` is often a call of 20 ns. Deno has no such getter.
function hasProtoGetter(): boolean {
  try {
    return ({} as { __proto__?: unknown }).__proto__ === Object.prototype;
  } catch {
    return false;
  }
}
