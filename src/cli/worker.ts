// The first thing that the engine's thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { loadEngine } from "./engine-loader.js";
import type { EngineData, Job } from "./job.js";

const data: EngineData = workerData;

parentPort?.once("message", async (job: Job) => {
  const { engine, renewCache } = loadEngine(data.folder, job, "full");
  const status = await engine.perform(job, data);
  renewCache();
  parentPort?.postMessage(status);
});
