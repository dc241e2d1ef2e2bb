/** Chunks smaller than this are merged: a list of one-byte chunks would cost a hundred times their size. */
const MIN_CHUNK = 8192;

/** A body's bytes, kept in the chunks that they came in, so that a large file is copied only once. */
export class Rope {
  length: number = 0;
  readonly _chunks: Uint8Array[] = [];
  /** The offset of each chunk. */
  readonly _starts: number[] = [];
  /** The room left behind the last chunk, if that is one of our own. */
  private _spare: Uint8Array = new Uint8Array(0);

  /** Adds bytes at the end. */
  append(chunk: Uint8Array): void {
    const last = this._chunks.at(-1);
    if (last && chunk.length <= this._spare.length) {
      this._spare.set(chunk);
      this._chunks[this._chunks.length - 1] = new Uint8Array(last.buffer, last.byteOffset, last.length + chunk.length);
      this._spare = this._spare.subarray(chunk.length);
    } else if (chunk.length) {
      // Most bodies are one small chunk, which needs no merging.
      const isKept = !last || chunk.length >= MIN_CHUNK;
      const own = new Uint8Array(isKept ? 0 : MIN_CHUNK);
      if (!isKept) own.set(chunk);
      // A plain view, as the methods of Node's `Buffer` differ and are slower.
      this._chunks.push(
        isKept ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length) : own.subarray(0, chunk.length),
      );
      this._starts.push(this.length);
      this._spare = own.subarray(chunk.length);
    }
    this.length += chunk.length;
  }
}

/** Pieces of bytes in one array. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0]!;
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

// What follows are not methods, so that a bundle that reads only JSON goes without them.

/** A body that is already in one piece. */
export function ropeOf(bytes: Uint8Array): Rope {
  const rope = new Rope();
  rope.append(bytes);
  return rope;
}

/** The bytes from `start` up to `end`, as views of the chunks. */
export function piecesOf(rope: Rope, start: number, end: number): Uint8Array[] {
  const { _chunks: chunks, _starts: starts } = rope;
  const pieces: Uint8Array[] = [];
  for (let index = chunkAt(rope, start); index < chunks.length && starts[index]! < end; index++) {
    const offset = starts[index]!;
    pieces.push(chunks[index]!.subarray(Math.max(start - offset, 0), end - offset));
  }
  return pieces;
}

/** The same bytes in one array. */
export const slice = (rope: Rope, start: number, end: number): Uint8Array => concatBytes(piecesOf(rope, start, end));

/** The index of the chunk that holds an offset. */
export function chunkAt({ _starts: starts }: Rope, offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
