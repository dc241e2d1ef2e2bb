/** Prints a Markdown table under a heading. */
export function table(title, head, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [head, head.map((_, column) => (column ? "--:" : "---")), ...rows])
    console.log(`| ${row.join(" | ")} |`);
}

/** Another tenant of the machine only ever adds time, so the faster samples are the truer ones. */
export const lowerQuartile = (values) => values.toSorted((a, b) => a - b)[values.length >> 2];

/** The time of `run` in milliseconds, over several calls. */
export function time(run, calls = 9) {
  return lowerQuartile(
    Array.from({ length: calls }, () => {
      const started = performance.now();
      run();
      return performance.now() - started;
    }),
  );
}

/** A number to about three digits. */
export const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toFixed(1));
