import type { Fault } from "./faults.js";
import type { Issue } from "./issues.js";

/** Why some input cannot be read. It may be thrown, but is no `Error`, so bad input costs no stack trace. */
export class Refusal implements Fault {
  readonly code: string;
  readonly message: string;
  readonly params: Issue["params"];
  readonly isMismatch: boolean;

  constructor(code: string, message: string, params?: Issue["params"]) {
    this.code = code;
    this.message = message;
    this.params = params;
    this.isMismatch = code === "type";
  }
}
