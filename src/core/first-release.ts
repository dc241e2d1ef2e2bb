// Version 0.1.0 takes whatever has a `"~def"` for a schema of its own, and has no way to refuse one when it is defined.
// So a definition has the two members by which that version reads it. The quotes keep their names in the build.
import { INVALID, type Issue } from "../base/issues.js";
import { execute } from "./reading/result.js";
import { Definition } from "./definition.js";

interface FirstContext {
  fail(code: string, message: string, params: Issue["params"]): unknown;
}

// prettier-ignore
Object.assign(Definition.prototype, {
  // Without a `read` that it knows, it makes no guesses from the kind.
  "reader": {},
  "run"(this: Definition, input: unknown, ctx: FirstContext): unknown {
    const { data, issues } = execute(this, input);
    for (const { code, message, params } of issues ?? []) ctx.fail(code, message, params);
    return issues ? INVALID : data;
  },
});
