// From a request to the fields of its form.
import { Fields } from "../../coerce/fields.js";
import { type Allowance, readBytes } from "../reading/content.js";
import { tooManyFields } from "../reading/refusals.js";
import type { BodyRequest, Incoming } from "../reading/request.js";
import { keptForm, MULTIPART } from "./hosts.js";
import { readMultipart } from "./multipart.js";
import { readUrlEncoded } from "./url-encoded.js";

/** What a form may cost. */
export interface FormAllowance extends Allowance {
  readonly maxFields: number;
}

/** The fields of a form, or a `Refusal` thrown. */
export async function readForm(request: BodyRequest, incoming: Incoming, allowance: FormAllowance): Promise<Fields> {
  const { maxFields } = allowance;
  const kept = incoming.kept === undefined ? undefined : keptForm(request, incoming);
  if (Array.isArray(kept)) return kept.length > maxFields ? tooManyFields(maxFields) : Fields.of(kept);
  const bytes = await readBytes(incoming, allowance, kept);
  return Fields.of(
    incoming.type === MULTIPART
      ? readMultipart(bytes, incoming, maxFields)
      : readUrlEncoded(bytes.slice(), incoming.charset, maxFields),
  );
}
