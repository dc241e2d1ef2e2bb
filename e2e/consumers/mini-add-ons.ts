// Compiled with declarations and run, as ESM and as CommonJS, wherever the package has been installed.
import { v as root } from "vetlet";
import * as rootCoerce from "vetlet/coerce";
import { toJsonSchema, withMeta } from "vetlet/json-schema";
import * as v from "vetlet/mini";
import * as coerce from "vetlet/mini/coerce";
import { bigint, file } from "vetlet/mini/extras";

export const fields = [coerce.number(), coerce.boolean(), coerce.date()] as const;
export const Query = root({ page: rootCoerce.number().gt(0).optional(), all: rootCoerce.boolean() });
export const Env = withMeta(v.object({ PORT: coerce.number().int().default(3000) }), { title: "Env" });
export const Upload = v.object({ id: bigint().min(1n), file: file().maxSize(9).optional() });
export const Form = coerce.coerce(Upload);

const port: number = Env.parse({ PORT: "" }).PORT;
// @ts-expect-error a port is text or a number
export const wrong: v.InferInput<typeof Env> = { PORT: true };

console.log(port, Form.parse("id=7").id, coerce.revive(Upload).parse({ id: "8" }).id, toJsonSchema(Env).title);
