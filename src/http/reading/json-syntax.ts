// eslint-disable-next-line no-control-regex -- JSON forbids these characters inside strings
const TOKEN = /"[^"\\\0-\x1f]*"|(-?(0|[1-9]\d*)(\.\d\d*)?([eE][+-]?\d\d*)?|true|false|null)|[^ \t\n\r]/g;

/** The offset of the first token that cannot stand where it does, or the length of text that ends too soon. */
export function findSyntaxError(text: string): number {
  // With the escapes blanked out, a string is one run of characters and needs no backtracking.
  const plain = text.replace(/\\(u[\da-fA-F]{4}|["\\/bfnrt])/g, (escape) => "_".repeat(escape.length));
  const closers: string[] = [];
  // The tokens that may come next: `"` for a string, `0` for another scalar, or punctuation.
  let allowed = '"0[{';
  for (const { 0: token, 1: scalar, index } of plain.matchAll(TOKEN)) {
    if (token === '"' || !allowed.includes(scalar ? "0" : token[0]!)) return index;
    if (token === "[" || token === "{") closers.push(token === "[" ? "]" : "}");
    else if (token === "]" || token === "}") closers.pop();
    const closer = closers.at(-1);
    if (token === "[") allowed = '"0[{]';
    else if (token === "{") allowed = '"}';
    else if (token === ":" || token === ",") allowed = token + closer === ",}" ? '"' : '"0[{';
    // A string where nothing else may stand is a key.
    else allowed = token[0] === '"' && allowed.length < 3 ? ":" : closer ? `,${closer}` : "";
  }
  return text.length;
}
