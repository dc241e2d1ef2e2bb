/** Chunks smaller than this are merged: a list of one-byte chunks would cost a hundred times their size. */
const MIN_CHUNK = 8192;

/** A body's bytes, kept in the chunks that they came in, so that a large file is copied only once. */
export class Rope {
  length: number = 0;
  readonly chunks: Uint8Array[] = [];
  /** The offset of each chunk. */
  readonly starts: number[] = [];
  /** The room left behind the last chunk, if that is one of our own. */
  private spare: Uint8Array = new Uint8Array(0);

  /** A body that is already in one piece. */
  static of(bytes: Uint8Array): Rope {
    const rope = new Rope();
    rope.append(bytes);
    return rope;
  }

  /** Adds bytes at the end. */
  append(chunk: Uint8Array): void {
    const last = this.chunks.at(-1);
    if (last && chunk.length <= this.spare.length) {
      this.spare.set(chunk);
      this.chunks[this.chunks.length - 1] = new Uint8Array(last.buffer, last.byteOffset, last.length + chunk.length);
      this.spare = this.spare.subarray(chunk.length);
    } else if (chunk.length) {
      // Most bodies are one small chunk, which needs no merging.
      const isKept = !last || chunk.length >= MIN_CHUNK;
      const own = new Uint8Array(isKept ? 0 : MIN_CHUNK);
      if (!isKept) own.set(chunk);
      // A plain view, as the methods of Node's `Buffer` differ and are slower.
      this.chunks.push(
        isKept ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length) : own.subarray(0, chunk.length),
      );
      this.starts.push(this.length);
      this.spare = own.subarray(chunk.length);
    }
    this.length += chunk.length;
  }

  /** The bytes from `start` up to `end`, as views of the chunks. */
  pieces(start: number, end: number): Uint8Array[] {
    const pieces: Uint8Array[] = [];
    for (let index = this.chunkAt(start); index < this.chunks.length && this.starts[index]! < end; index++) {
      const offset = this.starts[index]!;
      pieces.push(this.chunks[index]!.subarray(Math.max(start - offset, 0), end - offset));
    }
    return pieces;
  }

  /** The same bytes in one array. */
  slice(start: number = 0, end: number = this.length): Uint8Array {
    const pieces = this.pieces(start, end);
    if (pieces.length === 1) return pieces[0]!;
    const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
    pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
    return bytes;
  }

  /** The index of the chunk that holds an offset. */
  chunkAt(offset: number): number {
    let [low, high] = [0, this.chunks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
