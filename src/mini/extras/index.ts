export { bigint, type BigIntSchema } from "./bigint.js";
export { file, type FileSchema } from "./file.js";
