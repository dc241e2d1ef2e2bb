import { DecodingFault } from "../base/faults.js";
import type { MapIndex } from "../base/messages.js";
import { assert, describeArgument } from "../base/values.js";
import { once } from "../engine/context.js";
import { defOf } from "../engine/definition.js";
import { report } from "../engine/findings.js";
import type { Node, Reader } from "../engine/nodes.js";
import { assertSchema } from "../engine/structure.js";
import { isRecursive } from "../engine/traits.js";
import { visit } from "../engine/visit.js";
import { adapt } from "./adapt.js";
import { MAX_GROUPS, visitLargeForm } from "./limits.js";
import { isBlank } from "./parts.js";
import { type Source, toSource } from "./source.js";
import { blankFor, takesAbsence, takesFields } from "./traits.js";

/** How a form is read. */
export interface CoerceOptions {
  /**
   * What a field that is sent blank means: that it is `absent`, the default, or that it is to `clear` the value.
   * It then becomes `null` if the schema takes that, or else `""` if it takes that.
   */
  readonly blank?: "absent" | "clear" | undefined;
  /** With `lf`, each line break in a text becomes `\n`. Browsers count one as a character, and send it as two. */
  readonly newlines?: "lf" | undefined;
}

/** @internal The node of `coerce`, for either entry. */
export function coerceNode(schema: unknown, options: CoerceOptions | MapIndex | undefined): Node {
  assertSchema(schema);
  const { blank = "absent", newlines } = typeof options === "object" ? options : {};
  assert(blank === "absent" || blank === "clear", `blank must be "absent" or "clear", not ${describeArgument(blank)}`);
  assert(
    newlines === undefined || newlines === "lf",
    `newlines must be "lf" or left out, not ${describeArgument(newlines)}`,
  );
  const wantsLf = newlines === "lf";
  const clears = blank === "clear";
  const def = defOf(schema);
  // Where the schema has a meaning of its own for a blank, an `optional` around it does not take that away.
  const isAbsent = (input: unknown): boolean =>
    isBlank(input, def) &&
    input !== undefined &&
    !takesFields(def) &&
    !takesAbsence(def) &&
    blankFor(def, clears, false) === undefined;

  function toPart(input: unknown): Source | DecodingFault {
    const source = toSource(input, def);
    const isBlankText = !(source instanceof DecodingFault) && source.part === undefined && input !== undefined;
    return isBlankText ? { ...source, part: blankFor(def, clears, false) } : source;
  }
  const read: Reader = (input, ctx, { node }) => {
    const found = once(ctx, toPart, input);
    if (found instanceof DecodingFault) return report(ctx, found);
    const { source, part, groups = 0 } = found;
    const adapted = defOf(adapt(node.children[0]!, { source, _clears: clears, _wantsLf: wantsLf }));
    return (groups > MAX_GROUPS && isRecursive(adapted) ? visitLargeForm : visit)(ctx, adapted, part);
  };
  return { kind: "coerce", children: [schema], _read: read, _isAbsent: isAbsent, _clears: clears, _wantsLf: wantsLf };
}
