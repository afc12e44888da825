// All evaluation happens in one worker thread. Unlike the main thread it can be given a deep stack and a large young
// generation, and when it runs out of memory or time the launcher is still there to say so.
import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import { Signals } from "../repl/signals.js";
import type { EngineData } from "./job.js";
import { nodeModule } from "./node-modules.js";

const RESOURCE_LIMITS = { stackSizeMb: 96, maxYoungGenerationSizeMb: 192 };

export interface EngineThread {
  readonly folder: string;
  readonly worker: Worker;
  readonly signals: Signals;
}

/** Starts the thread. It loads the engine and then waits for a `Job`. */
export function startEngine(folder: string): EngineThread {
  const threads = nodeModule("node:worker_threads");
  const signals = new Signals();
  const workerData: EngineData = { folder, signals: signals.buffer };
  const worker = new threads.Worker(join(folder, "worker.cjs"), {
    workerData,
    resourceLimits: RESOURCE_LIMITS,
    // The engine writes to the file descriptors itself.
    stdout: true,
    stderr: true,
  });
  return { folder, worker, signals };
}

/** Why the thread died, for users. */
export function describeCrash(error: Error): string {
  const outOfMemory = "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
  if (outOfMemory) return "out of memory (NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more)";
  return `internal error: ${error.message} (this is a fault in crunode; please report it)`;
}
