/** Calls a schema as a framework does, through Standard Schema. */
export const validator = (schema) => (input) => schema["~standard"].validate(input);
