#!/usr/bin/env node
// The `crunode` command. It is kept small, since it is the one bundle that is compiled at every start.
import { join } from "node:path";
import { loadBundle, readBundle } from "./bundles.js";
import { startEngine } from "./engine-thread.js";
import type * as Launcher from "./launcher.js";

async function main(args: readonly string[]): Promise<void> {
  if (args.includes("-e") || args.includes("--eval")) {
    const quick = loadBundle(readBundle(__dirname, "quick-run", args.includes("singular") ? "singular" : "m2"));
    const status = await quick.exports.tryQuickly(args, __dirname);
    if (status === 0) quick.renewCache();
    if (status !== undefined) process.exit(status);
  }
  // The engine's thread starts first, so that the arguments are read while it does.
  const engine = startEngine(__dirname);
  const launcher: typeof Launcher = require(join(__dirname, "launcher.cjs"));
  await launcher.launch(args, engine);
}

main(process.argv.slice(2));
