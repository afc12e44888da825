// Loads the command's large bundles through V8's code cache, which saves parsing and compiling them at every start.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { Language } from "../lexer/source.js";
import type * as Engine from "./engine.js";
import type * as QuickRun from "./quick-run.js";

interface Bundles {
  engine: typeof Engine;
  "quick-run": typeof QuickRun;
}

export interface Bundle<Exports> {
  readonly exports: Exports;
  /** Writes a cache if there was none, or only one of another version of Node. Call it after the work. */
  renewCache(): void;
}

/** V8 rejects a cache that was made under other flags, and one run with flags should not replace the usual one. */
function variant(): string {
  return process.env.NODE_OPTIONS || process.execArgv.length > 0 ? ".flagged" : "";
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Loading a cache takes time in proportion to its size, so each language has its own. A wrong guess only costs time. */
export function loadBundle<Name extends keyof Bundles>(
  folder: string,
  name: Name,
  likely: Language,
): Bundle<Bundles[Name]> {
  const [filename, cachePath] = [join(folder, `${name}.js`), join(folder, `${name}.${likely}${variant()}.cache`)];
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(cachePath) });
  const bundle = { exports: {} as Bundles[Name] };
  // A bundle is one function expression.
  script.runInThisContext()(bundle, require);

  function renewCache(): void {
    if (script.cachedDataRejected === false) return;
    try {
      accessSync(folder, constants.W_OK);
      // By renaming, so that no other process reads half a cache.
      writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData());
      renameSync(`${cachePath}.${process.pid}`, cachePath);
    } catch {
      // A read-only installation works without a cache, only starting more slowly.
    }
  }
  return { exports: bundle.exports, renewCache };
}
