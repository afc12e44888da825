// Bundles the command and the library into dist/.
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
await Promise.all([
  build({ ...common, entryPoints: ["src/cli/main.ts"], format: "cjs", outfile: "dist/crunode.cjs" }),
  build({ ...common, entryPoints: ["src/index.ts"], format: "esm", outfile: "dist/index.js", packages: "external" }),
]);
