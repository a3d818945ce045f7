// Stryker loads its plugins without a TypeScript loader.
import { register } from "tsx/esm/api";

register();
export const { strykerPlugins } = await import("./runner.ts");
