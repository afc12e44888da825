// Hands the command line's job to the engine's thread, and watches over it.
import { isatty } from "node:tty";
import { readArguments } from "./arguments.js";
import { describeCrash, type EngineThread } from "./engine-thread.js";
import { FAILURE, type Job } from "./job.js";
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

export function launch(engine: EngineThread, args: readonly string[]): void {
  const job = readArguments(args, {
    typed: isatty(STDIN),
    editable: isatty(STDOUT) && process.env.TERM !== "dumb",
    columns: isatty(STDOUT) ? process.stdout.columns : 0,
  });
  if (typeof job === "number") process.exit(job);
  supervise(engine, job);
}
