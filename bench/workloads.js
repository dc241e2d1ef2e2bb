import { inputs } from "./inputs.js";
import { real } from "./real.js";
import { records } from "./records.js";
import { faulty, ruled } from "./rules.js";
import { shapes } from "./shapes.js";

const using = (job, name) => (library) => library.schemas?.[name] && library[job]?.(library.schemas[name]());

/** A row of documents that each have their own schema. A library takes part if it can build those. */
function documents(group, all, job = "parser") {
  function prepare({ build, [job]: parser }) {
    if (!build || !parser) return undefined;
    const parsers = new Map();
    for (const { outline } of all) if (!parsers.has(outline)) parsers.set(outline, parser(build(outline)));
    const byIndex = all.map(({ outline }) => parsers.get(outline));
    return (input, index) => byIndex[index](input);
  }
  // Through JSON, as some libraries write `undefined` under an absent key.
  return { group, pool: all.map(({ input }) => input), prepare, summary: (value) => JSON.parse(JSON.stringify(value)) };
}

/** A row of real documents whose schemas have rules, called as a framework calls them. */
const validated = (all, more) => ({
  ...documents("real", all, "validator"),
  hasCallbacks: true,
  ...more,
  // Libraries count the issues of a union differently, so only the verdict and the value are compared.
  summary: ({ issues, value }) => (issues ? "refused" : JSON.parse(JSON.stringify(value))),
});

const tidy = (pool, prepare, more) => ({ group: "tidy", pool, prepare, ...more });

/** Each row: its pool of inputs, and the function to time for a library, if that library takes part. */
export const workloads = {
  "webhooks with rules": validated(ruled.webhooks),
  "package.json with rules": validated(ruled.manifests),
  "webhooks with rules, two faults": validated(faulty.webhooks, { isFaulty: true }),
  "package.json with rules, two faults": validated(faulty.manifests, { isFaulty: true }),
  "emoji with one refinement": validated(records.refined),
  "emoji with rules": validated(records.ruled),
  "emoji with rules, two faults": validated(faulty.records, { isFaulty: true }),
  [`${records.plain.length} emoji`]: documents("real", records.plain),
  [`${records.sparse.length} media types`]: documents("real", records.sparse),
  [`${real.webhooks.length} GitHub webhooks`]: documents("real", real.webhooks),
  [`${real.manifests.length} package.json files`]: documents("real", real.manifests),
  "flat object": tidy(inputs.flat, using("parser", "flat")),
  "sign-up": tidy(inputs.signUp, using("parser", "signUp")),
  "order, 20 lines": tidy(inputs.order, using("parser", "order")),
  "union of eight": tidy(inputs.event, using("parser", "event")),
  "order, three faults": tidy(inputs.faulty, using("reporter", "order"), {
    isFaulty: true,
    // Wording differs between libraries, so only the number of messages is compared.
    summary: (messages) => messages.filter((message) => typeof message === "string").length,
  }),
  "reordered, two unknown": tidy(inputs.reordered, using("parser", "flat")),
  "check, valid": tidy(inputs.flat, using("checker", "flat")),
  "check, invalid": tidy(inputs.invalid, using("checker", "flat")),
  "build and first parse": tidy(
    inputs.signUp,
    (library) => library.schemas && library.parser && ((input) => library.parser(library.schemas.signUp())(input)),
    { isCold: true },
  ),
  "sign-up with callbacks": tidy(inputs.signUp, using("validator", "refinedSignUp"), {
    hasCallbacks: true,
    summary: ({ value }) => value,
  }),
  "sign-up with callbacks, two faults": tidy(inputs.faultySignUp, using("validator", "refinedSignUp"), {
    hasCallbacks: true,
    isFaulty: true,
    summary: ({ issues }) => issues.length,
  }),
  "45 optional fields, loose": documents("hard", shapes.sparse),
  "recursive tree": documents("hard", shapes.tree),
  "union of 20, untagged": documents("hard", shapes.untagged),
};
