import assert from "node:assert/strict";
import process from "node:process";
import { v } from "vetlet";
import { coerce } from "vetlet/coerce";
import { smoke } from "./smoke.js";

// Each runtime has an environment object of its own make.
assert.deepEqual(coerce(v({ NO_COLOR: v.boolean() })).parse(process.env), { NO_COLOR: true });

console.log(JSON.stringify(await smoke()));
