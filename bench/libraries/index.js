import { compiled } from "./compiled.js";

/** Loads each contender. A process loads only one, and calls it through exactly one closure. */
export const libraries = {
  vetlet: () => import("./vetlet.js"),
  "vetlet/mini": () => import("./mini.js"),
  valita: () => import("./valita.js"),
  valibot: () => import("./valibot.js"),
  "zod jitless": async () => {
    (await import("zod")).config({ jitless: true });
    return import("./zod.js");
  },
  "vetlet compile": async () => compiled(await import("./vetlet.js"), (await import("../../dist/compile.mjs")).compile),
  sury: () => import("./sury.js"),
  arktype: () => import("./arktype.js"),
  "z.compile": async () => compiled(await import("./zod.js"), (await import("zod")).compile),
  Ajv: () => import("./ajv.js"),
  TypeBox: () => import("./typebox.js"),
};
