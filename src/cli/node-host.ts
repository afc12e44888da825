// The world as the engine's thread gives it to the interpreters.
import { join } from "node:path";
import { Interrupted } from "../algebra/runtime/errors.js";
import type { Host } from "../interp/host.js";
import { languageOfPath } from "../lexer/detection.js";
import { Source } from "../lexer/source.js";
import { withPlainCharacters } from "../lexer/typography.js";
import type { Signals } from "../repl/signals.js";
import type { TimeLimit } from "../transcript/sessions.js";
import { listFolder, makeFolder, permits, readIfPresent, removeFile, writeText } from "./files.js";
import { isMemoryExhausted } from "./memory.js";
import { STDERR, STDOUT, write } from "./streams.js";

/** Milliseconds between two looks at the memory in use. */
const MEMORY_INTERVAL = 50;

function createPoll(signals: Signals): () => void {
  let memoryChecked = Date.now();
  return () => {
    if (signals.interrupted) throw new Interrupted("interrupt");
    const now = Date.now();
    if (now > (signals.deadline ?? now)) throw new Interrupted("timeout");
    if (now < memoryChecked + MEMORY_INTERVAL) return;
    if (isMemoryExhausted()) throw new Interrupted("memory");
    memoryChecked = Date.now();
  };
}

export function createTimeLimit(signals: Signals, seconds: number): TimeLimit {
  return (work) => {
    signals.deadline = Date.now() + 1000 * seconds;
    try {
      return work();
    } finally {
      signals.deadline = undefined;
    }
  };
}

export function createNodeHost(folder: string, signals: Signals): Host {
  const stderr = (text: string) => write(STDERR, text);
  // The first use of `performance` would load several of Node's modules.
  const started = Date.now() / 1000 - process.uptime();
  return {
    stdout: (text) => write(STDOUT, text),
    stderr,
    readFile(path) {
      const [text, language] = [readIfPresent(path), languageOfPath(path)];
      return text && language ? withPlainCharacters(new Source(path, text), language, stderr).text : text;
    },
    writeFile: writeText,
    removeFile,
    makeFolder,
    permits,
    listFolder,
    environment: (name) => process.env[name],
    now: () => started + process.uptime(),
    poll: createPoll(signals),
    stdlib: join(folder, "..", "stdlib").replaceAll("\\", "/"),
  };
}
