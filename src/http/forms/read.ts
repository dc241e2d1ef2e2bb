// From a request to the fields of its form.
import { Fields } from "../../coerce/fields.js";
import type { Definition } from "../../engine/definition.js";
import { type Allowance, readContent, refuseShort, withinAllowance } from "../reading/content.js";
import { tooManyFields } from "../reading/faults.js";
import type { Incoming } from "../reading/request.js";
import { joined } from "../reading/rope.js";
import { fieldCount, keptForm, MULTIPART } from "./hosts.js";
import { readMultipart } from "./multipart.js";
import { readUrlEncoded } from "./url-encoded.js";

const MAX_FIELDS = 100_000;

/** What a form may cost. */
export interface FormAllowance extends Allowance {
  /** As the route has set it. */
  readonly maxFields: number | undefined;
}

/** The fields of a form, or a `DecodingFault` thrown. */
export async function readForm(incoming: Incoming, schema: Definition, allowance: FormAllowance): Promise<Fields> {
  const { maxFields = MAX_FIELDS } = allowance;
  const kept = keptForm(incoming, schema);
  if (kept && !ArrayBuffer.isView(kept)) {
    const { fields, standIns } = kept;
    withinAllowance(Object.fromEntries(fields), incoming, allowance);
    const count = allowance.maxFields === undefined ? fields.length : fieldCount(fields, incoming);
    return count > maxFields ? tooManyFields(maxFields) : Fields.of([...fields, ...standIns]);
  }
  const { bytes, isShort } = await readContent(incoming, allowance, kept);
  // Its closing boundary shows a multipart form to be whole. Nothing shows that of the other sort.
  if (incoming.type === MULTIPART) return Fields.of(readMultipart(bytes, incoming, maxFields));
  return isShort
    ? refuseShort(incoming)
    : Fields.of(readUrlEncoded(joined(bytes._chunks), incoming.charset, maxFields));
}
