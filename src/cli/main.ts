#!/usr/bin/env node
// The `crunode` command. The engine's thread starts first, and the arguments are read while it does.
import { startEngine } from "./engine-thread.js";

const engine = startEngine(__dirname);
import("./launcher.js").then(({ launch }) => launch(engine, process.argv.slice(2)));
