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

/** A bundle as it lies on the disk. One thread can read it for another. */
export interface BundleFiles<Name extends keyof Bundles> {
  readonly name: Name;
  readonly folder: string;
  readonly source: Uint8Array<ArrayBuffer>;
  readonly cachePath: string;
  readonly cache: Uint8Array<ArrayBuffer> | undefined;
}

export interface Bundle<Exports> {
  readonly exports: Exports;
  readonly isCached: boolean;
  /** Writes a cache if there was none, or only one of another version of Node. Call it after the work. */
  renewCache(): void;
}

/** V8 rejects a cache that was made under other flags, and one run with flags should not replace the usual one. */
function variant(): string {
  return process.env.NODE_OPTIONS || process.execArgv.length > 0 ? ".flagged" : "";
}

function readCache(path: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Loading a cache takes time in proportion to its size, so each language has its own. A wrong guess only costs time. */
export function readBundle<Name extends keyof Bundles>(
  folder: string,
  name: Name,
  likely: Language,
): BundleFiles<Name> {
  const cachePath = join(folder, `${name}.${likely}${variant()}.cache`);
  return { name, folder, source: readFileSync(join(folder, `${name}.js`)), cachePath, cache: readCache(cachePath) };
}

export function loadBundle<Name extends keyof Bundles>(files: BundleFiles<Name>): Bundle<Bundles[Name]> {
  const { name, folder, source, cachePath, cache } = files;
  const text = Buffer.from(source.buffer, source.byteOffset, source.length).toString("latin1");
  const script = new Script(text, { filename: join(folder, `${name}.js`), cachedData: cache });
  const isCached = script.cachedDataRejected === false;
  const bundle = { exports: {} as Bundles[Name] };
  // A bundle is one function expression.
  script.runInThisContext()(bundle, require);

  function renewCache(): void {
    if (isCached) return;
    try {
      accessSync(folder, constants.W_OK);
      // By renaming, so that no other process reads half a cache.
      writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData());
      renameSync(`${cachePath}.${process.pid}`, cachePath);
    } catch {
      // A read-only installation works without a cache, only starting more slowly.
    }
  }
  return { exports: bundle.exports, isCached, renewCache };
}
