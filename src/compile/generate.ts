import { type Definition, isChange } from "../core/definition.js";
import { produce, type Schema } from "../core/schema.js";
import type { Tags } from "../schemas/discriminated-union.js";
import type { Layout } from "../schemas/fields.js";
import { canUnroll, changesNothing, mayBeAbsent } from "./kinds.js";

type Any = Schema<unknown>;

/** Past this many nodes the rest gets functions of its own: engines do not optimise very long ones. */
const MAX_NODES = 200;

/** The place in the generated code where one schema is read. */
interface Site {
  /** The variable that holds the input, and afterwards the result. */
  readonly x: string;
  /** Expressions for the keys that lead here. */
  readonly path: readonly string[];
  /** Whether the result is wanted, not just the verdict. */
  readonly keep: boolean;
  /** A block that hands the value to the interpreter and leaves the site. */
  readonly fallBack: string;
  /** A statement that leaves the site if something in it has failed. */
  readonly leaveIfBad: string;
}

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
  const name = (): string => `x${names++}`;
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

  const interpret = (schema: Any, x: string, path: Site["path"]): string =>
    `if((${x}=parseAt(${context},${constant(schema["~def"])},${x},[${path}]))===INVALID){${failed}}`;

  const primitive = ({ kind }: Definition, { x, fallBack }: Site): string => {
    const test = kind === "number" ? `Number.isFinite(${x})` : `typeof ${x}==="${kind}"`;
    return `if(!(${test}))${checkOnly ? failed : fallBack}`;
  };

  const oneOf = ({ data }: Definition, { x, fallBack }: Site): string => {
    const values = data as unknown[];
    const tests =
      values.length > 8
        ? [`${constant(new Set(values))}.has(${x})`]
        : values.map((value) => `${x}===${literal(value)}`);
    return `if(!(${tests.join("||")}))${fallBack}`;
  };

  const object = ({ children, data }: Definition, { x, path, keep, fallBack }: Site): string => {
    const [keys, mode] = data as Layout;
    const output = name();
    let code = checkOnly ? `if(typeof ${x}!=="object")${failed}` : "";
    code += `if(!(${isPlain(x, keys)}))${fallBack}`;
    if (mode)
      code += `for(const key in ${x})if(${keys.map((key) => `key!==${literal(key)}&&`).join("")}true)${fallBack}`;
    // Fields go in one literal up to the first that may be absent, and then one by one, to keep their order.
    let [present, added] = ["", ""];
    children.forEach((child, index) => {
      const [key, field] = [literal(keys[index]), name()];
      const store = `${output}[${key}]=${field};`;
      code += `let ${field}=${x}[${key}];${node(child, field, [...path, key], keep)}`;
      if (mayBeAbsent(child["~def"])) added += `if(${field}!==undefined||${key} in ${x})${store}`;
      else if (added) added += store;
      else present += `${key}:${field},`;
    });
    return keep ? `${code}const ${output}={${present}};${added}${x}=${output};` : code;
  };

  const array = ({ children: [child] }: Definition, { x, path, keep, fallBack }: Site): string => {
    const [index, item, output] = [name(), name(), name()];
    const isAlwaysNew = keep && /^(object|discriminatedUnion)$/.test(child!["~def"].kind!);
    let store = `${output}[${index}]=${item};`;
    if (!keep || changesNothing(child!["~def"])) store = "";
    else if (!isAlwaysNew) {
      store = `if(${item}!==INVALID&&!Object.is(${item},${x}[${index}])){if(${output}===${x})${output}=[...${x}];${store}}`;
    }
    return `if(!Array.isArray(${x}))${fallBack}
      let ${output}=${isAlwaysNew ? `new Array(${x}.length)` : x};
      for(let ${index}=0;${index}<${x}.length;${index}++){
        let ${item}=${x}[${index}];${node(child!, item, [...path, index], keep)}${store}
      }${x}=${output};`;
  };

  const discriminatedUnion = ({ children, data }: Definition, { x, path, keep, fallBack }: Site): string => {
    const [key, tags] = data as Tags;
    const cases = children.map((option, index) => {
      const labels = [...tags].map(([tag, owner]) => (owner === index ? `case ${literal(tag)}:` : "")).join("");
      // Loads from one variable share their feedback, so each option gets its own and sees one hidden class.
      const chosen = name();
      return `${labels}{let ${chosen}=${x};${node(option, chosen, path, keep)}${x}=${chosen};break}`;
    });
    return `switch(${x}?.[${literal(key)}]){${cases.join("")}default:${fallBack}}`;
  };

  const wrapper = ({ kind, children: [child], data }: Definition, { x, path, keep, leaveIfBad }: Site): string => {
    const code = `if(${x}!==${kind === "nullable" ? null : undefined}){${node(child!, x, path, keep)}}`;
    return kind === "default"
      ? `${code}${leaveIfBad}if(${x}===undefined)${x}=${constant(produce)}(${constant(data)});`
      : code;
  };

  const byKind: Record<string, typeof wrapper> = {
    string: primitive,
    number: primitive,
    boolean: primitive,
    enum: oneOf,
    object,
    array,
    discriminatedUnion,
  };

  const node = (schema: Any, x: string, path: Site["path"], keep: boolean): string => {
    const def = schema["~def"];
    if (!canUnroll(def) || (nodes++ > MAX_NODES && def.children.length)) return interpret(delegate(schema), x, path);
    const [label, badBefore] = [name(), name()];
    const leave = `break ${label};`;
    // Left out where nothing needs it: engines inline only short functions.
    const tracksFailures = !checkOnly && (def.kind === "default" || (def.rules.length > 0 && def.children.length > 0));
    const leaveIfBad = tracksFailures ? `if(bad>${badBefore})${leave}` : "";
    let code = (byKind[def.kind!] ?? wrapper)(def, {
      x,
      path,
      keep: keep || def.rules.some((rule) => rule.opaque || rule.code === "unique"),
      fallBack: `{${interpret(schema, x, path)}${leave}}`,
      leaveIfBad,
    });
    code += leaveIfBad;
    for (const rule of def.rules) {
      const call = `${constant(rule.apply)}(${x})`;
      const refused = `!judgeAt(${context},${constant(rule)},r,[${path}])`;
      if (isChange(rule)) code += `${x}=${call};`;
      else code += `if((r=${call})!==true&&${checkOnly ? `(!r||${refused})` : refused}){${failed}${leave}}`;
    }
    return `${label}:{${tracksFailures ? `const ${badBefore}=bad;` : ""}${code}}`;
  };

  return node(root, "x", [], !checkOnly);
}

// V8 answers `__proto__` from its inline caches, where `getPrototypeOf` is often a call of 20 ns.
// Some runtimes remove that getter, or make it throw.
function hasProtoGetter(): boolean {
  try {
    return ({} as { __proto__?: unknown }).__proto__ === Object.prototype;
  } catch {
    return false;
  }
}
