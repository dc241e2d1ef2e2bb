import * as messages from "../base/default-messages.js";
import type { BodyLimits } from "./reading/content.js";
import { malformed, unsupported } from "./reading/faults.js";
import { type Rope, slice } from "./reading/rope.js";
import { collect, type Take } from "./reading/stream.js";

/** The same limits, for a route that takes gzip and deflate. */
export const allowCompression = ({ maxBytes, _isSet: isSet }: BodyLimits): BodyLimits => ({
  maxBytes,
  _isSet: isSet,
  // What does not shrink grows by its framing.
  _maxSent: maxBytes * 1.01 + 1024,
  async _undo(name, sent) {
    const format = name === "x-gzip" ? "gzip" : name;
    if (format !== "gzip" && format !== "deflate")
      unsupported(messages.UNKNOWN_COMPRESSION, { acceptEncoding: "gzip, deflate" });
    return sent && inflate(sent, format, maxBytes);
  },
});

/** A byte can inflate to a thousand, and the platform does not stop for a reader. So it is fed a little at a time. */
const PORTION = 4096;

/** The inflated bytes, or nothing if there are more than `maxBytes`. */
const inflate = (body: Rope, format: "gzip" | "deflate", maxBytes: number): Promise<Rope | undefined> =>
  collect(maxBytes, (take) => pump(body, new DecompressionStream(format), take)).catch(() =>
    malformed(messages.notValid(`${format} data`)),
  );

async function pump(body: Rope, { readable, writable }: DecompressionStream, take: Take): Promise<void> {
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let isWanted = true;
  async function feed(): Promise<void> {
    for (let at = 0; at < body.length && isWanted; at += PORTION)
      await writer.write(slice(body, at, at + PORTION) as BufferSource);
    if (isWanted) await writer.close();
  }
  // A fault in the data shows on the reading side too.
  feed().catch(() => {});
  for (let chunk; isWanted && (chunk = (await reader.read()).value);) isWanted = take(chunk);
}
