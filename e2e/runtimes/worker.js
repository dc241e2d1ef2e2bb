import { smoke } from "./smoke.js";

export default { test: async () => console.log(JSON.stringify(await smoke())) };
