import { inputs } from "./inputs.js";

const parsing = (name) => (library) => library.parser?.(library.schemas[name]());
const checking = (library) => library.checker(library.schemas.flat());

/** Each row: its pool of inputs, and the function to time for a library, if that library takes part. */
export const workloads = {
  "flat object": { pool: inputs.flat, prepare: parsing("flat") },
  "sign-up": { pool: inputs.signUp, prepare: parsing("signUp") },
  "order, 20 lines": { pool: inputs.order, prepare: parsing("order") },
  "union of eight": { pool: inputs.event, prepare: parsing("event") },
  "order, three faults": {
    pool: inputs.faulty,
    prepare: (library) => library.reporter?.(library.schemas.order()),
    // Wording differs between libraries, so only the number of messages is compared.
    summary: (messages) => messages.filter((message) => typeof message === "string").length,
  },
  "reordered, two unknown": { pool: inputs.reordered, prepare: parsing("flat") },
  "check, valid": { pool: inputs.flat, prepare: checking },
  "check, invalid": { pool: inputs.invalid, prepare: checking },
  "build and first parse": {
    pool: inputs.signUp,
    prepare: (library) => library.parser && ((input) => library.parser(library.schemas.signUp())(input)),
    cold: true,
  },
};
