// `crunode replay FILE...`
import { ScriptError } from "../interp/errors.js";
import { readTranscript, type Transcript } from "../transcript/reader.js";
import { type Finding, replay } from "../transcript/replay/replay.js";
import type { Verdict } from "../transcript/replay/verdict.js";
import type { Environment } from "../transcript/sessions.js";
import { readArgumentFile } from "./files.js";
import { FAILURE, SUCCESS } from "./job.js";

const VERDICTS: readonly Verdict[] = ["identical", "equal", "differs", "unchecked"];
const INPUT_WIDTH = 60;

function describe({ file, line, input, verdict, reason, recorded, computed }: Finding): string {
  const oneLine = input.replace(/\s+/g, " ").trim();
  const shown = oneLine.length > INPUT_WIDTH ? `${oneLine.slice(0, INPUT_WIDTH - 3)}...` : oneLine;
  const section = (title: string, text: string) => (text === "" ? "" : `  ${title}:\n${text.replace(/^/gm, "    ")}\n`);
  const explanation = verdict === "identical" ? "" : `  ${reason}\n`;
  const values = verdict === "differs" ? section("recorded", recorded) + section("computed", computed) : "";
  return `${file}:${line}: ${verdict}: ${shown}\n${explanation}${values}`;
}

function summarize(findings: readonly Finding[]): string {
  const counts = VERDICTS.map(
    (verdict) => `${findings.filter((found) => found.verdict === verdict).length} ${verdict}`,
  );
  const failed = findings.filter((found) => found.failed).length;
  const failures = failed > 0 ? `; ${failed} ${failed === 1 ? "input fails" : "inputs fail"}` : "";
  return `${findings.length} ${findings.length === 1 ? "result" : "results"}: ${counts.join(", ")}${failures}\n`;
}

export async function replayFiles(environment: Environment, paths: readonly string[], json: boolean): Promise<number> {
  const transcripts: Transcript[] = [];
  for (const path of paths) {
    const transcript = await readTranscript(path, readArgumentFile(path));
    if (transcript) transcripts.push(transcript);
    else environment.host.stderr(`crunode: ${path} holds no recorded session\n`);
  }
  if (transcripts.length === 0)
    throw new ScriptError("there is nothing to replay: a session has the prompts `i1 :` or `>`");

  const { stdout } = environment.host;
  const steps: Finding[] = [];
  for (const transcript of transcripts) {
    await replay(environment, transcript, (finding) => {
      steps.push(finding);
      if (!json) stdout(describe(finding));
    });
  }
  stdout(json ? `${JSON.stringify({ steps }, undefined, 2)}\n` : summarize(steps));
  return steps.some(({ verdict, failed }) => failed || verdict === "differs") ? FAILURE : SUCCESS;
}
