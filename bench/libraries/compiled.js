/** A library's adapter, with every schema passed through its compiler. */
export const compiled = (library, compile) => ({
  ...library,
  schemas: Object.fromEntries(Object.entries(library.schemas).map(([name, build]) => [name, () => compile(build())])),
});
