import { RELEASE, released, today } from "../builds.js";
import { compiled } from "./compiled.js";
import { adapterOf } from "./vetlet.js";

const ours = (entry, suffix = "") => ({
  [`vetlet${suffix}`]: async () => adapterOf(await entry("index")),
  [`vetlet/mini${suffix}`]: async () => adapterOf(await entry("mini")),
  [`vetlet compile${suffix}`]: async () => compiled(adapterOf(await entry("index")), (await entry("compile")).compile),
});

/** Loads each contender. A process loads only one, and calls it through exactly one closure. */
export const libraries = {
  ...ours(today),
  ...ours(released, ` ${RELEASE}`),
  valita: () => import("./valita.js"),
  valibot: () => import("./valibot.js"),
  "zod jitless": async () => {
    (await import("zod")).config({ jitless: true });
    return import("./zod.js");
  },
  sury: () => import("./sury.js"),
  arktype: () => import("./arktype.js"),
  "z.compile": async () => compiled(await import("./zod.js"), (await import("zod")).compile),
  Ajv: () => import("./ajv.js"),
  TypeBox: () => import("./typebox.js"),
};
