/** The names that a module exports. For the built CommonJS files, `import * as` adds a `default` that is none of them. */
export const exportsOf = (module: object) => Object.keys(module).filter((name) => name !== "default");
