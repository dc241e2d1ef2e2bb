import { buildWith, checker, parser, reporter, schemasOf } from "./fluent.js";
import { validator } from "./standard.js";

/** The adapter for the root or mini, of any build. Mini's `lazy` is not on its `v`, and 0.4.0's mini has none. */
export const adapterOf = ({ v, lazy = v.lazy }) => ({
  checker,
  parser,
  reporter,
  validator,
  schemas: schemasOf(v),
  build: buildWith(v, lazy),
  lacks: lazy ? [] : ["recursive tree"],
});
