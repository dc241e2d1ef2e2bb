// Seeded random programs give the same results on each release and on today's package, with keys in the same order.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { ALLOWED } from "./support/allowed.js";
import { entryOf, programsFor, RELEASES, TODAY } from "./support/builds.js";
import { differences, objectsIn } from "./support/differences.js";

const SEEDS = 1500 * Number(process.env.FUZZ ?? 1);
/** The first parse of a schema takes another path than the later ones. */
const ROUNDS = 4;

async function standard(schema, input) {
  const { value, issues } = await schema["~standard"].validate(input);
  return { data: value, issues };
}

const WAYS = {
  sync: { parse: (schema, input) => schema.safeParse(input) },
  async: { parse: (schema, input) => schema.safeParseAsync(input) },
  standard: { parse: standard },
  compiled: { parse: (schema, input) => schema.safeParse(input), isCompiled: true },
  "compiled standard": { parse: standard, isCompiled: true },
  "async, waiting": { parse: (schema, input) => schema.safeParseAsync(input), waits: true },
  "standard, waiting": { parse: standard, waits: true },
};

/** What one build makes of one program. */
async function runOn({ cases, compile }, seed, { parse, isCompiled, waits }, firstRelease) {
  const { schema, sample, source } = cases(seed, { async: waits, firstRelease });
  const target = isCompiled ? compile(schema) : schema;
  const runs = [];
  for (let round = 0; round < ROUNDS; round++) {
    const input = sample();
    const given = objectsIn(input);
    const { data, issues, thrown } = await (async () => parse(target, input))().catch((error) => ({
      thrown: `${error}`,
    }));
    runs.push({ source, input, given, result: { data, issues, thrown } });
  }
  return runs;
}

/** What one version's mini makes of one program. */
function runOnMini({ schema, sample, notes }, source) {
  return Array.from({ length: ROUNDS }, () => {
    const input = sample();
    const { data, issues } = schema.safeParse(input);
    return { source, input, given: objectsIn(input), result: { data, issues, notes, passes: schema.check(input) } };
  });
}

/** Compares the runs of a release with today's. `end` fails unless each difference has its reason in `allowed`. */
function comparison(allowed) {
  const used = new Map(allowed.map(({ name }) => [name, 0]));
  const unexplained = [];
  let compared = 0;
  function add(then, now, facts) {
    const { source, input } = then;
    compared++;
    for (const difference of differences(then, now)) {
      const entry = allowed.find(({ covers }) => covers({ ...difference, ...facts, source, input }));
      if (entry) used.set(entry.name, used.get(entry.name) + 1);
      else unexplained.push({ ...facts, source, input, ...difference });
    }
  }
  function end(t) {
    const shortest = unexplained.sort((a, b) => a.source.length - b.source.length).slice(0, 3);
    assert.equal(
      unexplained.length,
      0,
      `${unexplained.length} differences, such as ${inspect(shortest, { depth: 8, breakLength: 200, compact: 9 })}`,
    );
    for (const [name, count] of used) {
      t.diagnostic(`${name}: ${count} in ${compared} parses`);
      assert(count, `No program shows "${name}" any more`);
    }
  }
  return { add, end };
}

const current = await programsFor(TODAY);

for (const version of Object.keys(RELEASES)) {
  test(`random programs for ${version}`, async (t) => {
    const builds = [await programsFor(version), current];
    const { add, end } = comparison(ALLOWED[version]);
    for (let seed = 1; seed <= SEEDS; seed++) {
      for (const [name, way] of Object.entries(WAYS)) {
        const [before, after] = await Promise.all(builds.map((build) => runOn(build, seed, way, version === "0.1.0")));
        // What today's package gives where no callback waits. That is compared with the release in its own right.
        const unwaited = way.waits ? await runOn(current, seed, { ...way, waits: false }, version === "0.1.0") : after;
        before.forEach((then, round) =>
          add(then, after[round], { seed, way: name, round, waits: way.waits, unwaited: unwaited[round].result }),
        );
      }
    }
    end(t);
  });
}

// 0.1.0 has no mini, and that of 0.2.0 has too few words for `program`.
for (const version of Object.keys(RELEASES).slice(1)) {
  test(`random programs for the mini of ${version}`, async (t) => {
    const entriesOf = async (name) => [await entryOf(name, "mini"), await entryOf(name, "mini-formats")];
    const builds = [await entriesOf(version), await entriesOf(TODAY)];
    const makers = { subclassing: ([mini], seed) => current.subclassing(mini, seed, version === "0.3.0") };
    if (version !== "0.2.0") makers.program = (entries, seed) => current.program(...entries, seed);
    const { add, end } = comparison(ALLOWED[`mini ${version}`]);
    for (let seed = 1; seed <= SEEDS; seed++) {
      for (const [name, make] of Object.entries(makers)) {
        const [before, after] = builds.map((entries) => runOnMini(make(entries, seed), name));
        before.forEach((then, round) => add(then, after[round], { seed, round }));
      }
    }
    end(t);
  });
}
