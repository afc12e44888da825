// The first thing that the engine's thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { languageOfPath } from "../lexer/detection.js";
import { loadBundle } from "./bundles.js";
import type { EngineData, Job } from "./job.js";

const data: EngineData = workerData;

parentPort?.once("message", async (job: Job) => {
  const file = "files" in job.task ? job.task.files.at(0) : undefined;
  const engine = loadBundle(data.folder, "engine", job.language ?? languageOfPath(file ?? "") ?? "m2");
  const status = await engine.exports.perform(job, data);
  // Replay promises to write no file at all.
  if (job.task.kind !== "replay") engine.renewCache();
  parentPort?.postMessage(status);
});
