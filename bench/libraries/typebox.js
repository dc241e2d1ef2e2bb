import T from "typebox";
import { Compile } from "typebox/compile";

export const schemas = {
  flat: () =>
    T.Object({
      id: T.Number(),
      score: T.Number(),
      delta: T.Number(),
      name: T.String(),
      bio: T.String(),
      active: T.Boolean(),
      owner: T.Object({ name: T.String(), age: T.Number(), admin: T.Boolean() }),
    }),
};
export function checker(schema) {
  const validator = Compile(schema);
  return (input) => validator.Check(input);
}
