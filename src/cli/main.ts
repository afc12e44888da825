#!/usr/bin/env node
// The `crunode` command. The engine's thread starts first, so that the arguments are read while it does.
import { startEngine } from "./engine-thread.js";

const args = process.argv.slice(2);
const mayBeQuick = args.includes("-e") || args.includes("--eval");
const engine = mayBeQuick ? undefined : startEngine(__dirname);
import("./launcher.js").then(({ launch }) => launch(args, __dirname, engine));
