import { seeded } from "./random";

const VALUES = [undefined, null, 0, 2, 7, "", "a", "abcd", true, [], {}];

/**
 * A random program of subclasses, in the words of mini 0.2.0, and a maker of inputs. `notes` has what their own members
 * gave. With `only030`, it keeps to the styles that 0.3.0 ran.
 */
export function subclassing(mini, seed: number, only030 = false) {
  const { v, Schema, ArraySchema, EnumSchema, NumberSchema, ObjectSchema, StringSchema } = mini;
  const { below, pick, chance } = seeded(seed);
  const notes: unknown[] = [];
  const copyOf = (schema, changes) => Object.assign(Object.create(Object.getPrototypeOf(schema)), schema, changes);

  class Scaled extends Schema {
    factor = 1;
    read(input, ctx) {
      return typeof input === "number" ? input * this.factor : ctx.expected("number", input);
    }
  }
  class Prefixed extends StringSchema {
    prefix = "";
    read(input, ctx) {
      return super.read(typeof input === "string" ? this.prefix + input : input, ctx);
    }
  }
  class Secret extends Schema {
    #limit = 3;
    read(input, ctx) {
      return typeof input === "number" && input < this.#limit ? input : ctx.fail("limit", "Too much");
    }
  }
  class Arrow extends NumberSchema {
    read = (input, ctx) => super.read(input === null ? 0 : input, ctx);
  }
  const passingOn = (Base) =>
    class extends Base {
      constructor(...args) {
        super(...args);
        this.given = args.length;
      }
      read(input, ctx) {
        return input === true ? this.given : Base === Schema ? ctx.expected("flag", input) : super.read(input, ctx);
      }
    };
  /** An instance of a subclass that has a getter, a method or a field of this name. */
  function withOwn(name, Base, given) {
    const styles = [
      class extends Base {
        constructor(argument) {
          super(argument);
          this[name] = "field";
        }
      },
      class extends Base {
        get [name]() {
          return "getter";
        }
      },
      class extends Base {
        [name]() {
          return "method";
        }
      },
    ];
    const schema = new (pick(only030 ? styles.slice(0, 1) : styles))(given).refine(() => true);
    notes.push(typeof schema[name] === "function" ? schema[name]() : schema[name]);
    return schema;
  }

  const leaves = [
    () => pick([new Scaled(), new Prefixed().max(3), new Secret(), new Arrow().min(1)]),
    () => copyOf(new Secret().refine(Boolean), { label: "mine" }),
    () => withOwn("values", EnumSchema, ["a", 2]),
  ];
  if (!only030)
    leaves.push(
      () => copyOf(new Scaled(), { factor: 10 }),
      () => copyOf(copyOf(new Prefixed(), { prefix: "x" }), { prefix: "yy" }).min(3),
      () => new (passingOn(pick([Schema, StringSchema, NumberSchema])))(pick([4, { required: true }]), "b", { c: 1 }),
      () => new (passingOn(Schema))("kind", "text", []),
    );

  function any(depth: number): { schema; sample } {
    if (!depth || chance(0.2)) return { schema: pick(leaves)(), sample: () => pick(VALUES) };
    const [a, b] = [any(depth - 1), any(depth - 1)];
    const shape = { a: a.schema, b: b.schema };
    const object = () => ({ b: b.sample(), a: a.sample(), c: 1 });
    const [schema, sample] = pick<() => [unknown, () => unknown]>([
      () => [v(shape), object],
      () => [withOwn("shape", ObjectSchema, shape), object],
      () => [new (class extends ArraySchema {})(a.schema).max(2), () => Array.from({ length: below(4) }, a.sample)],
      () => [a.schema[pick(["optional", "nullable"])](), a.sample],
      () => [a.schema.refine((value) => value !== 2, "Mine"), a.sample],
    ])();
    return { schema, sample };
  }
  return { ...any(2), notes };
}
