// Hands the command line's job to the engine's thread, and watches over it.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import type * as Editor from "../repl/editor/start.js";
import { readArguments } from "./arguments.js";
import { describeCrash, type EngineThread, startEngine } from "./engine-thread.js";
import { FAILURE, type Job } from "./job.js";
import { STDERR, write } from "./streams.js";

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
  const editor: typeof Editor = await import(pathToFileURL(join(first.folder, "repl.js")).href);
  const unused = [first];
  const status = await editor.runEditor(manifest.version, job.settings.quiet, (language) => {
    const { worker, signals } = unused.pop() ?? startEngine(first.folder);
    worker.postMessage({ ...job, language: language ?? job.language });
    return { worker, signals, describeCrash };
  });
  process.exit(status);
}

export async function launch(args: readonly string[], engine: EngineThread): Promise<void> {
  process.on("uncaughtException", (error) => fail(describeCrash(error)));
  const job = readArguments(args);
  if (typeof job === "number") process.exit(job);
  if (job.task.kind === "repl") await openEditor(engine, job);
  else supervise(engine, job);
}
