// The two builds that are compared: today's, and that of a release.
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const RELEASE = "0.4.0";

/** `PEERS=0` leaves out other libraries, for a quick run. */
export const HAS_PEERS = process.env.PEERS !== "0";

const HOME = fileURLToPath(new URL(`.releases/${RELEASE}`, import.meta.url));

/** Builds the release, unless that is done. The processes that measure load none of the tools for it. */
export const buildRelease = async () => (await import("../e2e/support/builds.js")).builtRelease(RELEASE, HOME);

/** An entry of today's build, such as `index` or `mini`. */
export const today = (entry) => import(`../dist/${entry}.mjs`);

/** An entry of the release. */
export const released = (entry) => import(pathToFileURL(join(HOME, "dist", `${entry}.mjs`)));
