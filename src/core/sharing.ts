/** A result may be the input, or share parts with it. */
export const SHARED = 0;
/** Each container that the schema describes is built anew. */
export const COPIED = 1;
/** The same, and each is noted in the memo. */
export const TRACKED = 2;
/** What a result may have in common with the input. A later level serves wherever an earlier one does. */
export type Sharing = typeof SHARED | typeof COPIED | typeof TRACKED;
