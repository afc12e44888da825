// Hands the command line's job to the engine's thread, and watches over it.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { languageOfPath } from "../lexer/detection.js";
import type * as Editor from "../repl/editor/start.js";
import { readArguments } from "./arguments.js";
import { readBundle } from "./bundles.js";
import { describeCrash, type EngineThread, startEngine } from "./engine-thread.js";
import { FAILURE, type Job, LOADED_FROM_CACHE } from "./job.js";
import { nodeModule } from "./node-modules.js";
import { STDERR, write } from "./streams.js";

/** How long work may overrun its deadline without polling before it is ended by force, in milliseconds. */
const GRACE = 2000;

/** In milliseconds. */
const SHORT_RUN = 500;

function fail(message: string): never {
  write(STDERR, `crunode: error: ${message}\n`);
  process.exit(FAILURE);
}

/** Reads the engine's bundle while its thread is still starting, and sends it with the job. */
function assign({ folder, worker }: EngineThread, job: Job): void {
  const file = "files" in job.task ? job.task.files.at(0) : undefined;
  const files = readBundle(folder, "engine", job.language ?? languageOfPath(file ?? "") ?? "m2");
  // A short file shares its memory with other buffers, and cannot be given away.
  const whole = [files.source, files.cache].flatMap((bytes) =>
    bytes && bytes.length === bytes.buffer.byteLength ? bytes.buffer : [],
  );
  worker.postMessage([job, files], whole);
}

/**
 * V8 11.3, as in Node 20, has no middle tier, and its optimizing compiler takes more time from a short run than it gives
 * back. At first it is told to start later and inline less, and a run that lasts gets the defaults back. A code cache is
 * valid only under the flags that it was made with, so this must wait until none is to be read or written.
 */
function lightenCompiler(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  const tune = (budget: number, inlined: number) =>
    nodeModule("node:v8").setFlagsFromString(
      `--interrupt-budget=${budget} --max-inlined-bytecode-size-cumulative=${inlined}`,
    );
  tune(280_000, 400);
  setTimeout(() => tune(67_584, 920), SHORT_RUN).unref();
}

function supervise(engine: EngineThread, job: Job): void {
  const { worker, signals } = engine;
  worker.on("message", (message: number | typeof LOADED_FROM_CACHE) =>
    message === LOADED_FROM_CACHE ? lightenCompiler() : process.exit(message),
  );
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
  assign(engine, job);
}

/** The editor is a bundle of its own, so that nothing else ever loads Ink. */
async function openEditor(first: EngineThread, job: Job): Promise<void> {
  const editor: typeof Editor = await import(pathToFileURL(join(first.folder, "repl.js")).href);
  const unused = [first];
  const status = await editor.runEditor(manifest.version, job.settings.quiet, (language) => {
    const engine = unused.pop() ?? startEngine(first.folder);
    assign(engine, { ...job, language: language ?? job.language });
    return { worker: engine.worker, signals: engine.signals, describeCrash };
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
