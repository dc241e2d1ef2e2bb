// Each way in which today's result may differ from a release's, and why. The changelog tells users of them.
import { isDeepStrictEqual } from "node:util";
import { objectsIn } from "./differences.js";

const order = (covers) => (difference) => difference.kind === "order" && covers(difference);
const result = (covers) => (difference) => difference.kind === "result" && covers(difference);
const hasCode = ({ issues }, wanted) => !!issues?.some(({ code }) => code === wanted);
const bothRefuse = ({ then, now }) => !!then.issues && !!now.issues;

const hasClassGetter = (object) =>
  Object.values(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object) ?? {})).some(
    ({ get }) => get && get.name === "get",
  );

/** An issue without what 0.4.0 has added to it, which may be in its message too. */
function untold({ code, path, message, params }) {
  const { exact, finite, key, safe, valid, ...rest } = params ?? {};
  const before = message
    .replace(/^Key must/, key ? "Must" : "$&")
    .replace("exactly", exact ? (code === "min" ? "at least" : "at most") : "$&")
    .replace("a number small enough to be exact", safe ? "an integer" : "$&")
    .replace(/finite (?=number)|valid (?=date)/g, finite || valid || code === "union" ? "" : "$&");
  return { code, path, message: before, ...(Object.keys(rest).length && { params: rest }) };
}

/** A union's message names each type once. */
const joined = (issue) => ({ ...issue, message: [...new Set(issue.message.split(/(?<=Must be) | or /))].join("|") });

const withoutDay = (issue) =>
  /day that the month has/.test(issue.message) ? { ...issue, message: "Must be a date as YYYY-MM-DD" } : issue;

/** Whether the results are the same once today's issues have gone through `undo`. */
const sameAfter = (undo) =>
  result(
    ({ then, now }) =>
      bothRefuse({ then, now }) && isDeepStrictEqual(then.issues.map(joined), now.issues.map(undo).map(joined)),
  );

const TELLING = {
  name: "a message says what is wrong",
  reason: "An exact length, a record's key, and a number or date that is none were worded as other faults.",
  covers: sameAfter(untold),
};

const NO_SUCH_DAY = {
  name: "a day that the month lacks is named",
  reason: "The message asked for YYYY-MM-DD, which is what had been sent.",
  covers: sameAfter((issue) => withoutDay(untold(issue))),
};

const isGuardsUnion = ({ code, params }) => code === "union" && params.expected.includes("custom");
const withoutGuardsText = (issue) => (isGuardsUnion(issue) ? { ...issue, message: "" } : issue);

const NO_SPLICING = {
  name: "a union leaves a guard's message out of its own",
  reason: 'The user\'s text was joined to ours, as in "Must be a number or Not a colour".',
  covers: result(
    ({ then, now }) =>
      bothRefuse({ then, now }) &&
      now.issues.some((issue) => isGuardsUnion(issue) && issue.message.includes("a valid value")) &&
      isDeepStrictEqual(then.issues.map(withoutGuardsText), now.issues.map(withoutGuardsText)),
  ),
};

const COMPILED_COPY = {
  name: "compile gives clean input back or copies it",
  reason: "The manual allows either. Behind a `lazy`, generated code used to copy what the engine gives back.",
  covers: order(({ way, source }) => way.startsWith("compiled") && /recursive|jsonValue/.test(source)),
};

/** By the version that is compared. */
export const ALLOWED = {
  "0.1.0": [
    TELLING,
    NO_SUCH_DAY,
    {
      name: "clean input is given back or copied",
      reason: "It may come back as it is, in its own order. Where it does is not promised.",
      covers: order(({ wasBuilt, isBuilt }) => wasBuilt !== isBuilt),
    },
    {
      name: "an intersection has its shapes' order",
      reason: "In 0.1.0 a side that gave the input back let the sender choose the order of the merged object.",
      covers: order(({ source, isBuilt }) => isBuilt && /both|intersection/.test(source)),
    },
    {
      name: "an intersection reports a field once, and a conflict at its path",
      reason: "0.1.0 gave a form two messages for one field, and none for the field in conflict.",
      covers: result((difference) => bothRefuse(difference) && /both\(/.test(difference.source)),
    },
    {
      name: "an absent tag is the only issue",
      reason: "0.1.0 also reported the fields of the last option, which nothing had chosen.",
      covers: result(
        (difference) =>
          bothRefuse(difference) &&
          difference.then.issues.some(({ code, path }) => code === "required" && path.at(-1) === "kind"),
      ),
    },
    {
      name: "an array's max comes before its items",
      reason: "It has to bound the work. 0.1.0 reported the items first.",
      covers: result(
        (difference) =>
          bothRefuse(difference) &&
          /array\(.*\.max\(/s.test(difference.source) &&
          (hasCode(difference.now, "max") || /union|recursive/.test(difference.source)),
      ),
    },
    {
      name: "an async verdict is awaited",
      reason: "0.1.0 ran later steps, chose a union's option and passed over `catch` before a promise had settled.",
      covers: result(({ waits, now, unwaited }) => waits && isDeepStrictEqual(now, unwaited)),
    },
    {
      name: "a class's getter is a field",
      reason: "0.1.0 took it as absent.",
      covers: result(({ input }) => [...objectsIn(input)].some(hasClassGetter)),
    },
  ],
  "0.2.0": [
    TELLING,
    COMPILED_COPY,
    NO_SUCH_DAY,
    {
      name: "what is built has the shape's order",
      reason: "0.2.0 kept the input's order, which was wrong. The comparison with 0.1.0 holds today's.",
      covers: order(({ isBuilt }) => isBuilt),
    },
  ],
  "0.3.0": [TELLING, COMPILED_COPY],
  "0.4.0": [COMPILED_COPY],
  "mini 0.2.0": [],
  "mini 0.3.0": [TELLING, NO_SPLICING],
  "mini 0.4.0": [NO_SPLICING],
};
