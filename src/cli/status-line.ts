// Progress on the terminal while a file runs.
import type { Host } from "../interp/host.js";
import { describeProgress } from "../repl/progress.js";

/** Milliseconds of silence before the line appears, and between two drawings of it. */
const SILENCE = 2000;
const INTERVAL = 250;
const WIDTH = 70;
const ERASE_LINE = "\r\x1b[K";

/** A host that shows progress on standard error after a silence. `clear` rubs it out, as any output does. */
export function withStatusLine(host: Host): Host & { clear(): void } {
  let [silentSince, drawnAt] = [Date.now(), 0];
  let isMidLine = false;
  const clear = () => {
    if (drawnAt > 0) host.stderr(ERASE_LINE);
    [silentSince, drawnAt] = [Date.now(), 0];
  };
  const printer = (stream: "stdout" | "stderr") => (text: string) => {
    clear();
    isMidLine = !text.endsWith("\n");
    host[stream](text);
  };
  return {
    ...host,
    clear,
    stdout: printer("stdout"),
    stderr: printer("stderr"),
    poll(progress) {
      host.poll(progress);
      const now = Date.now();
      if (isMidLine || now < silentSince + SILENCE || now < drawnAt + INTERVAL) return;
      drawnAt = now;
      host.stderr(ERASE_LINE + describeProgress(progress, now - silentSince).slice(0, WIDTH));
    },
  };
}
