// Bundles the command and the library into dist/.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { build } from "esbuild";
import buildWasm from "./build-wasm.mjs";

/** Stand-ins for modules that would slow every start, or get in the way. */
const STAND_INS = {
  // It builds a table of two thousand integers, and few runs need it.
  "big-integer": 'export default (value) => require("big-integer")(value);',
  // Commander imports it for commands in other executables, and crunode has none.
  "node:child_process": "module.exports = {};",
  // Ink would connect to React's debugger.
  "./devtools.js": "",
  // Ink would draw nothing where CI is set, terminal or not.
  "is-in-ci": "export default false;",
};

const quickStart = {
  name: "quick-start",
  setup(plugin) {
    plugin.onResolve({ filter: /big-integer|child_process|devtools|is-in-ci/ }, ({ path, namespace, importer }) => {
      const isReplaced = path in STAND_INS && namespace === "file" && !importer.includes("terminal-size");
      return isReplaced ? { path, namespace: "stand-in" } : undefined;
    });
    // Every lexer would fill a table of 65,536 entries, for an optimisation that safeMode turns off in ours.
    plugin.onLoad({ filter: /chevrotain.lib.src.scan.lexer\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("initCharCodeToOptimizedIndexMap();", "if (!options.safeMode) $&"),
    }));
    plugin.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: STAND_INS[path],
      resolveDir: ".",
    }));
  },
};

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

/** A bundle that is quick to load: small, and pure ASCII, which needs no decoding. --names keeps names, for profiles. */
async function script(entry, name, changes = {}) {
  const options = {
    format: "cjs",
    minify: !process.argv.includes("--names"),
    lineLimit: 200,
    plugins: [quickStart],
    write: false,
  };
  const { outputFiles } = await build({ ...common, ...options, ...changes, entryPoints: [entry] });
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(`dist/${name}`, outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped), { mode: 0o755 });
}

function module(entry, name, options) {
  return build({ ...common, ...options, entryPoints: [entry], format: "esm", outfile: `dist/${name}.js` });
}

/** The form that src/cli/bundles.ts loads. */
const asFunction = { banner: { js: "(function (module, require) {" }, footer: { js: "})" } };

/** Ink takes four times as long to load from its hundreds of files. Parts of it are CommonJS, and need `require`. */
const withInk = {
  plugins: [quickStart],
  minify: true,
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
  define: { "process.env.NODE_ENV": '"production"' },
};

await buildWasm();
mkdirSync("dist", { recursive: true });
await Promise.all([
  script("src/cli/main.ts", "crunode.cjs"),
  script("src/cli/worker.ts", "worker.cjs"),
  script("src/cli/prime-worker.ts", "prime-worker.cjs"),
  script("src/cli/launcher.ts", "launcher.cjs"),
  script("src/cli/engine.ts", "engine.js", asFunction),
  script("src/cli/quick-run.ts", "quick-run.js", asFunction),
  module("src/repl/editor/start.ts", "repl", withInk),
  module("src/index.ts", "index", { packages: "external" }),
]);

// A run that finds no code cache leaves one behind, with every function that it has compiled.
for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`);
const WARM_UPS = [
  ["--timeout", "5", "tools/warm-up.m2"],
  ["--timeout", "5", "tools/warm-up.sing"],
  ["-e", "2 * 3"],
  ["--lang", "singular", "-e", "2 * 3"],
];
await Promise.allSettled(WARM_UPS.map((args) => promisify(execFile)(process.execPath, ["dist/crunode.cjs", ...args])));
