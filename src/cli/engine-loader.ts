// The first thing that the engine's thread runs. It loads the large bundle through V8's code cache, which saves
// parsing and compiling it at every start.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import type * as Engine from "./engine.js";
import type { EngineData, Job } from "./job.js";

const data: EngineData = workerData;
const bundlePath = join(data.folder, "engine.cjs");
const cachePath = join(data.folder, "engine.cache");

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

/** By renaming, so that no other process reads half a cache. */
function saveCache(script: Script): void {
  try {
    accessSync(data.folder, constants.W_OK);
    writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData());
    renameSync(`${cachePath}.${process.pid}`, cachePath);
  } catch {
    // A read-only installation works without a cache, only starting more slowly.
  }
}

const wrapped = `(function (module, require) {${readFileSync(bundlePath, "utf8")}\n})`;
const script = new Script(wrapped, { filename: bundlePath, cachedData: readCache() });
const bundle: { exports?: typeof Engine } = {};
script.runInThisContext()(bundle, require);

parentPort?.once("message", async (job: Job) => {
  const status = await bundle.exports?.perform(job, data);
  // Another version of Node rejects the cache. Replay promises to write no file at all.
  if (script.cachedDataRejected !== false && job.task.kind !== "replay") saveCache(script);
  parentPort?.postMessage(status);
});
