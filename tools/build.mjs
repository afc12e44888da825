// Bundles the command and the library into dist/.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import buildWasm from "./build-wasm.mjs";

await buildWasm();

const notYetWritten = {
  name: "not-yet-written",
  setup: (b) =>
    b.onResolve({ filter: /(macaulay2|singular)(\/index)?\.js$/ }, ({ path, resolveDir }) =>
      existsSync(`${resolveDir}/${path.replace(/js$/, "ts")}`) ? undefined : { external: true },
    ),
};

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning", plugins: [notYetWritten] };
const script = (entry, name) => build({ ...common, entryPoints: [entry], format: "cjs", outfile: `dist/${name}.cjs` });
const module = (entry, name, options) =>
  build({ ...common, ...options, entryPoints: [entry], format: "esm", outfile: `dist/${name}.js` });

await Promise.all([
  script("src/cli/main.ts", "crunode"),
  script("src/cli/engine-loader.ts", "engine-loader"),
  script("src/cli/engine.ts", "engine"),
  module("src/repl/editor/start.ts", "repl", { external: ["ink", "react"] }),
  module("src/index.ts", "index", { packages: "external" }),
]);

// A run without a code cache leaves one behind, with every function that the run compiled.
rmSync("dist/engine.cache", { force: true });
spawnSync(process.execPath, ["dist/crunode.cjs", "--timeout", "2", "tools/warm-up.m2", "tools/warm-up.sing"], {
  stdio: "ignore",
});
