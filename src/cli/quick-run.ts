// Starting the engine's thread takes as long as starting Node, and longer than most `-e` programs run. So these are first
// tried in the main thread, with their output held back. One that turns out to need more starts again in the other.
import { Interrupted } from "../algebra/runtime/errors.js";
import type { Host } from "../interp/host.js";
import { Signals } from "../repl/signals.js";
import { readArguments } from "./arguments.js";
import { SUCCESS } from "./job.js";
import { createNodeHost } from "./node-host.js";
import { runPrograms } from "./run.js";

/** The exit status where the job is done. Where it is not, it has had no effect. */
export async function tryQuickly(args: readonly string[], folder: string): Promise<number | undefined> {
  const job = readArguments(args);
  if (typeof job === "number") return job;
  const { task, language, settings, timeout } = job;
  if (task.kind !== "run" || task.files.length > 0 || timeout !== undefined) return undefined;
  // A loop could exhaust memory, which the main thread does not survive. A `try` could hide that its stack is shallow.
  if (task.code.some((code) => /\b(?:for|while|try)\b/.test(code))) return undefined;

  const host = createNodeHost(folder, new Signals());
  const held: (() => void)[] = [];
  let abandoned = false;
  const abandon = (): never => {
    abandoned = true;
    throw new Interrupted("interrupt");
  };
  const holding: Host = {
    ...host,
    stdout: (text) => void held.push(() => host.stdout(text)),
    stderr: (text) => void held.push(() => host.stderr(text)),
    readFile: abandon,
    writeFile: abandon,
    removeFile: abandon,
    makeFolder: abandon,
    poll: abandon,
  };
  const status = await runPrograms({ host: holding, settings }, task, language).catch(() => undefined);
  if (abandoned || status !== SUCCESS) return undefined;
  for (const print of held) print();
  return SUCCESS;
}
