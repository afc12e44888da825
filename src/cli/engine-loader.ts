// Loads the engine's large bundle through V8's code cache, which saves parsing and compiling it at every start.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { languageOfPath } from "../lexer/detection.js";
import type * as Engine from "./engine.js";
import type { Job } from "./job.js";

type Purpose = "quick" | "full";

export interface LoadedEngine {
  readonly engine: typeof Engine;
  /** Writes a cache if there was none, or only one of another version of Node. Call it after the work. */
  renewCache(): void;
}

/**
 * Loading a cache takes time in proportion to its size, so each language has its own, and a smaller one for
 * `-e`. A wrong guess only costs time.
 */
function cacheName({ task, language }: Job, purpose: Purpose): string {
  const file = "files" in task ? task.files.at(0) : undefined;
  return `${language ?? languageOfPath(file ?? "") ?? "m2"}-${purpose}.cache`;
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export function loadEngine(folder: string, job: Job, purpose: Purpose): LoadedEngine {
  const [filename, cachePath] = [join(folder, "engine.js"), join(folder, cacheName(job, purpose))];
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(cachePath) });
  const bundle = { exports: {} as typeof Engine };
  // The bundle is one function expression.
  script.runInThisContext()(bundle, require);

  function renewCache(): void {
    // Replay promises to write no file at all.
    if (script.cachedDataRejected === false || job.task.kind === "replay") return;
    try {
      accessSync(folder, constants.W_OK);
      // By renaming, so that no other process reads half a cache.
      writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData());
      renameSync(`${cachePath}.${process.pid}`, cachePath);
    } catch {
      // A read-only installation works without a cache, only starting more slowly.
    }
  }
  return { engine: bundle.exports, renewCache };
}
