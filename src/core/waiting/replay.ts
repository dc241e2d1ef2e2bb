import type { Key } from "../faults.js";
import { cached } from "../values.js";

/** The subtasks of a task's last run, handed out to its next run by key, and within a key in their order. */
export class Replay<T extends { readonly key: Key | undefined }> {
  private readonly items: readonly T[];
  private next: number = 0;
  /** Those that a run has passed over, last first. Mostly it asks for them in the same order, and there are none. */
  private passed: Map<Key | undefined, T[]> | undefined = undefined;

  constructor(items: readonly T[]) {
    this.items = items;
  }

  /** The next one under this key, if there is one. */
  take(key: Key | undefined): T | undefined {
    const { items } = this;
    if (this.next < items.length && items[this.next]!.key === key) return items[this.next++];
    for (const item of items.slice(this.next).reverse())
      cached((this.passed ??= new Map()), item.key, () => []).push(item);
    this.next = items.length;
    return this.passed?.get(key)?.pop();
  }

  /** Those that were not taken. */
  rest(): T[] {
    return [...(this.passed?.values() ?? [])].flatMap((list) => list.reverse()).concat(this.items.slice(this.next));
  }
}
