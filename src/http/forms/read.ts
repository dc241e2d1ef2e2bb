// From a request to the fields of its form.
import { Fields } from "../../coerce/fields.js";
import type { Definition } from "../../engine/definition.js";
import { type BodyLimits, readContent, refuseShort, withinLimits } from "../reading/content.js";
import { tooManyFields } from "../reading/faults.js";
import type { Incoming } from "../reading/request.js";
import { concatBytes } from "../reading/rope.js";
import { fieldCount, middlewareForm, MULTIPART } from "./middleware.js";
import { readMultipart } from "./multipart.js";
import { readUrlEncoded } from "./url-encoded.js";

const MAX_FIELDS = 100_000;

/** What a form may cost. */
export interface FormLimits extends BodyLimits {
  /** As the route has set it. */
  readonly maxFields: number | undefined;
}

/** The fields of a form, or a `DecodingFault` thrown. */
export async function readForm(incoming: Incoming, schema: Definition, limits: FormLimits): Promise<Fields> {
  const { maxFields = MAX_FIELDS } = limits;
  const kept = middlewareForm(incoming, schema);
  if (kept && !ArrayBuffer.isView(kept)) {
    const { fields, standIns } = kept;
    withinLimits(Object.fromEntries(fields), incoming, limits);
    const count = limits.maxFields === undefined ? fields.length : fieldCount(fields, incoming);
    return count > maxFields ? tooManyFields(maxFields) : Fields.of([...fields, ...standIns]);
  }
  const { bytes, isShort } = await readContent(incoming, limits, kept);
  // Its closing boundary shows a multipart form to be whole. Nothing shows that of the other sort.
  if (incoming.type === MULTIPART) return Fields.of(readMultipart(bytes, incoming, maxFields));
  return isShort
    ? refuseShort(incoming)
    : Fields.of(readUrlEncoded(concatBytes(bytes._chunks), incoming.charset, maxFields));
}
