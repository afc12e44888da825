// The entry of the bundle that the engine's thread runs. Each task's code is initialised only when it is asked for.
import { format } from "node:util";
import { provideThreads } from "../algebra/runtime/threads.js";
import { ScriptError } from "../interp/errors.js";
import { Signals } from "../repl/signals.js";
import type { Environment } from "../transcript/sessions.js";
import { type EngineData, FAILURE, type Job } from "./job.js";
import { createNodeHost, createTimeLimit } from "./node-host.js";
import { primeThreads } from "./prime-threads.js";
import { withStatusLine } from "./status-line.js";
import { isTerminal, STDERR, write } from "./streams.js";

async function performTask({ task, language }: Job, environment: Environment, signals: Signals): Promise<number> {
  switch (task.kind) {
    case "run":
      return (await import("./run.js")).runPrograms(environment, task, language);
    case "session":
      return (await import("./plain-session.js")).runPlainSession(environment, task, language, signals);
    case "check":
      return (await import("./check.js")).checkFiles(environment.host, task.files, language);
    case "translate":
      return (await import("./translate.js")).translateFile(environment, task, language);
    case "repl":
      return (await import("../repl/server.js")).serve(environment, language ?? "m2", signals, task.followsWindow);
    case "replay":
      return (await import("./replay.js")).replayFiles(environment, task.files, task.json);
  }
}

function showsProgress({ task, settings }: Job): boolean {
  const runsFiles = task.kind === "run" || task.kind === "replay";
  return runsFiles && !settings.quiet && process.env.TERM !== "dumb" && isTerminal(STDERR);
}

/** Does a job, and gives the exit status. */
export async function perform(job: Job, data: EngineData): Promise<number> {
  // A worker's own console needs its event loop, which stands still during a computation.
  console.log = console.error = (...items: unknown[]) => write(STDERR, `${format(...items)}\n`);
  provideThreads(primeThreads(data.folder));
  const signals = new Signals(data.signals);
  const plain = createNodeHost(data.folder, signals);
  const watched = showsProgress(job) ? withStatusLine(plain) : undefined;
  const host = watched ?? plain;
  const timeLimit = job.timeout === undefined ? undefined : createTimeLimit(signals, job.timeout);
  try {
    return await performTask(job, { host, settings: job.settings, timeLimit }, signals);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    host.stderr(`crunode: error: ${error.message}\n`);
    return FAILURE;
  } finally {
    watched?.clear();
  }
}
