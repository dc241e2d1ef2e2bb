/** A library's adapter, with every schema passed through its compiler. */
export const compiled = (library, compile) => ({
  ...library,
  build: (outline) => compile(library.build(outline)),
  schemas: Object.fromEntries(Object.entries(library.schemas).map(([name, build]) => [name, () => compile(build())])),
});
