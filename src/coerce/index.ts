export { coerce, type CoerceOptions } from "./coerce.js";
export { revive } from "./revive.js";
