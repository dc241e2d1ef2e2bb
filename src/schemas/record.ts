import { ofKey } from "../base/faults.js";
import type { InferInput, InferSchema, KeySchema, RecordOf, SchemaLike } from "../base/inference.js";
import { type Invalid, INVALID } from "../base/issues.js";
import { toWording, type TypeWording } from "../base/messages.js";
import { type Dictionary, isObject, put } from "../base/values.js";
import { Schema } from "../core/schema.js";
import type { Context } from "../core/reading/context.js";
import { type Finding, isFull } from "../core/reading/findings.js";
import { isChanged } from "../core/reading/quick/reader.js";
import { quickRecord } from "../core/reading/quick/records.js";
import { revising, visit } from "../core/reading/run.js";
import { mustCopy, noted } from "../core/reading/sharing.js";
import { afterwards, endWith, isPending } from "../core/reading/waiting/pending.js";
import { isInScript, step } from "../core/reading/waiting/script.js";
import { asGiven, preserving } from "../core/reading/waiting/snapshots.js";
import { toSchema } from "./object.js";

const DROPPED = "__proto__";

/** An object used as a dictionary. A `__proto__` key is dropped. */
export class RecordSchema<K extends KeySchema, V extends SchemaLike> extends Schema<
  RecordOf<InferSchema<K>, InferSchema<V>>,
  RecordOf<InferInput<K>, InferInput<V>>
> {
  /** For inference only; absent at run time. */
  declare readonly "~class": RecordSchema<K, V>;

  constructor(key: K, value: V, message?: TypeWording) {
    const wording = toWording(message);
    super({
      kind: "record",
      owner: RecordSchema,
      children: [toSchema(key), toSchema(value)],
      wording,
      quick: quickRecord,
    });
  }

  protected read(input: unknown, ctx: Context): RecordOf<InferSchema<K>, InferSchema<V>> | Invalid {
    const value = isInScript(ctx) ? step(ctx, readEntries, input) : readEntries(input, ctx);
    return value as RecordOf<InferSchema<K>, InferSchema<V>> | Invalid;
  }
}

const blameKey = (finding: Finding): Finding => ({ ...finding, fault: ofKey(finding.fault) });

function readEntries(input: unknown, ctx: Context): unknown {
  if (!isObject(input)) return ctx.expected("object", input);
  const [keys, values] = ctx.def.members;
  const entries = Object.entries(asGiven(ctx, input) as Dictionary);
  const start = ctx.findings.length;
  const names: string[] = [];
  const results: unknown[] = [];
  function readValue(own: Context, name: unknown, index: number): unknown {
    const [key, given] = entries[index]!;
    names[index] = String(name);
    return name === INVALID || name === DROPPED ? INVALID : visit(own, values!, given, key);
  }
  for (let index = 0; index < entries.length && !isFull(ctx); index++) {
    const [key, given] = entries[index]!;
    const name = key === DROPPED ? key : revising(ctx, keys!, key, blameKey, key);
    results.push(
      isPending(ctx, name) ? preserving(given, afterwards(ctx, name, readValue, index)) : readValue(ctx, name, index),
    );
  }
  return endWith(ctx, start, results, (own) => {
    const isClean = entries.every(([key, given], index) => key === names[index] && !isChanged(results[index], given));
    // An instance is always copied, or the result would show what it inherits.
    if (isClean && !mustCopy(own) && Object.getPrototypeOf(input) === Object.prototype) return noted(own, input);
    const output: Dictionary = {};
    names.forEach((name, index) => name === DROPPED || put(output, name, results[index]));
    return noted(own, output);
  });
}
