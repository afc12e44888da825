// Hands the command line's job to the engine's thread, and watches over it.

import { fstatSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import type * as Editor from "../repl/editor/start.js";
import { readArguments, type Terminal } from "./arguments.js";
import { loadEngine } from "./engine-loader.js";
import { describeCrash, type EngineThread, startEngine } from "./engine-thread.js";
import { FAILURE, type Job, SUCCESS } from "./job.js";
import { nodeModule } from "./node-modules.js";
import { STDERR, STDIN, STDOUT, write } from "./streams.js";

/** How long work may overrun its deadline without polling before it is ended by force, in milliseconds. */
const GRACE = 2000;

function fail(message: string): never {
  write(STDERR, `crunode: error: ${message}\n`);
  process.exit(FAILURE);
}

function supervise({ worker, signals }: EngineThread, job: Job): void {
  worker.on("message", (status: number) => process.exit(status));
  worker.on("exit", (status) => process.exit(status));
  worker.on("error", (error) => fail(describeCrash(error)));
  if (job.timeout !== undefined) {
    setInterval(() => {
      if (Date.now() > (signals.deadline ?? Number.POSITIVE_INFINITY) + GRACE) fail("time limit exceeded");
    }, GRACE / 10);
  }
  if (job.task.kind === "session" && job.task.terminal) {
    process.on("SIGINT", () => {
      signals.interrupted = true;
    });
  }
  worker.postMessage(job);
}

/** The editor is a bundle of its own, so that nothing else ever loads Ink. */
async function openEditor(first: EngineThread, job: Job): Promise<void> {
  // Ink draws nothing where these are set, terminal or not. React is far quicker without its development checks.
  Object.assign(process.env, { CI: "false", CONTINUOUS_INTEGRATION: "false", NODE_ENV: "production" });
  const editor: typeof Editor = await import(pathToFileURL(join(first.folder, "repl.js")).href);
  const unused = [first];
  const status = await editor.runEditor(manifest.version, job.settings.quiet, (language) => {
    const { worker, signals } = unused.pop() ?? startEngine(first.folder);
    worker.postMessage({ ...job, language: language ?? job.language });
    return { worker, signals, describeCrash };
  });
  process.exit(status);
}

/** Node's module for terminals is slow to load, and only a character device can be a terminal. */
function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && nodeModule("node:tty").isatty(descriptor);
}

function describeTerminal(): Terminal {
  const shown = isTerminal(STDOUT);
  return {
    typed: () => isTerminal(STDIN),
    editable: shown && process.env.TERM !== "dumb",
    columns: shown ? process.stdout.columns : 0,
  };
}

async function finishesQuickly(folder: string, job: Job): Promise<boolean> {
  const { engine, renewCache } = loadEngine(folder, job, "quick");
  const isDone = await engine.performQuickly(job, folder);
  if (isDone) renewCache();
  return isDone;
}

/** `started` is the engine's thread, unless the arguments suggested that it might not be needed. */
export async function launch(args: readonly string[], folder: string, started?: EngineThread): Promise<void> {
  process.on("uncaughtException", (error) => fail(describeCrash(error)));
  const job = readArguments(args, describeTerminal());
  if (typeof job === "number") process.exit(job);
  if (!started && (await finishesQuickly(folder, job))) process.exit(SUCCESS);
  const engine = started ?? startEngine(folder);
  if (job.task.kind === "repl") await openEditor(engine, job);
  else supervise(engine, job);
}
