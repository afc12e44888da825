// Bundles the command and the library into dist/.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
const script = (entry, name) => build({ ...common, entryPoints: [entry], format: "cjs", outfile: `dist/${name}.cjs` });
const module = (entry, name) =>
  build({ ...common, entryPoints: [entry], format: "esm", outfile: `dist/${name}.js`, packages: "external" });

await Promise.all([
  script("src/cli/main.ts", "crunode"),
  script("src/cli/engine-loader.ts", "engine-loader"),
  script("src/cli/engine.ts", "engine"),
  module("src/index.ts", "index"),
]);

// A run without a code cache leaves one behind, with every function that the run compiled.
rmSync("dist/engine.cache", { force: true });
spawnSync(process.execPath, ["dist/crunode.cjs", "--timeout", "2", "tools/warm-up.m2", "tools/warm-up.sing"], {
  stdio: "ignore",
});
