// From a request to the fields of its form.
import { Fields } from "../../coerce/fields.js";
import type { Definition } from "../../core/definition.js";
import { type Allowance, readContent, refuseShort } from "../reading/content.js";
import { tooManyFields } from "../reading/faults.js";
import type { Incoming } from "../reading/request.js";
import { keptForm, MULTIPART } from "./hosts.js";
import { readMultipart } from "./multipart.js";
import { readUrlEncoded } from "./url-encoded.js";

/** What a form may cost. */
export interface FormAllowance extends Allowance {
  readonly maxFields: number;
}

/** The fields of a form, or a `DecodingFault` thrown. */
export async function readForm(incoming: Incoming, schema: Definition, allowance: FormAllowance): Promise<Fields> {
  const { maxFields } = allowance;
  const kept = keptForm(incoming, schema);
  if (Array.isArray(kept)) return kept.length > maxFields ? tooManyFields(maxFields) : Fields.of(kept);
  const { bytes, isShort } = await readContent(incoming, allowance, kept);
  // Its closing boundary shows a multipart form to be whole. Nothing shows that of the other sort.
  if (incoming.type === MULTIPART) return Fields.of(readMultipart(bytes, incoming, maxFields));
  return isShort ? refuseShort(incoming) : Fields.of(readUrlEncoded(bytes.slice(), incoming.charset, maxFields));
}
