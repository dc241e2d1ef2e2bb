import { chunkAt, type Rope, slice } from "../reading/rope.js";

/** Bytes to search for, by Horspool's method. It is linear for those used here, which start with a rare line break. */
export class Pattern {
  readonly length: number;
  private readonly bytes: Uint8Array;
  /** How far to move on, by the byte under the pattern's last. */
  private readonly skips: Uint32Array;

  /** `text` has one character for each byte. */
  constructor(text: string) {
    this.length = text.length;
    this.bytes = Uint8Array.from(text, (char) => char.charCodeAt(0));
    this.skips = new Uint32Array(256).fill(this.length);
    for (let at = 0; at < this.length - 1; at++) this.skips[this.bytes[at]!] = this.length - 1 - at;
  }

  /** The first offset from `start` on at which it stands in `haystack`, or -1. */
  findIn(haystack: Uint8Array, start: number): number {
    const { bytes, skips, length } = this;
    for (let at = start; at + length <= haystack.length; at += skips[haystack[at + length - 1]!]!) {
      let matched = 0;
      while (matched < length && haystack[at + matched] === bytes[matched]) matched++;
      if (matched === length) return at;
    }
    return -1;
  }
}

/** The first offset from `start` on at which the pattern stands in a body, or -1. */
export function find(body: Rope, pattern: Pattern, start: number): number {
  const overlap = pattern.length - 1;
  for (let index = chunkAt(body, start); index < body._chunks.length; index++) {
    const [chunk, offset] = [body._chunks[index]!, body._starts[index]!];
    const inChunk = pattern.findIn(chunk, Math.max(start - offset, 0));
    if (inChunk >= 0) return offset + inChunk;
    const seam = Math.max(offset + chunk.length - overlap, start, offset);
    const inSeam = pattern.findIn(slice(body, seam, offset + chunk.length + overlap), 0);
    if (inSeam >= 0) return seam + inSeam;
  }
  return -1;
}
