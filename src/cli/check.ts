// `crunode check FILE...`
import { describeLocation, toScriptError } from "../interp/diagnostics.js";
import type { Host } from "../interp/host.js";
import { languageOfPath, languageOfText } from "../lexer/detection.js";
import { type Language, Source } from "../lexer/source.js";
import { withPlainCharacters } from "../lexer/typography.js";
import { loadSyntax } from "../parser/syntax.js";
import { isCommand, readTranscript } from "../transcript/reader.js";
import { readArgumentFile } from "./files.js";
import { FAILURE, SUCCESS } from "./job.js";

/** A script as a whole, or each input of a transcript. */
async function programsIn(path: string, chosen: Language | undefined): Promise<[Language, Source][]> {
  const text = readArgumentFile(path);
  const transcript = await readTranscript(path, text);
  if (!transcript) return [[chosen ?? languageOfPath(path) ?? languageOfText(text) ?? "m2", new Source(path, text)]];
  const steps = transcript.steps.filter(({ input }) => !isCommand(input));
  return steps.map(({ language, input, line }) => [language, new Source(path, input, line)]);
}

export function describeFault(path: string, severity: "error" | "warning", thrown: unknown): string {
  const { location, message, hints } = toScriptError(thrown);
  const place = location ? describeLocation(location) : `${path}:1:1`;
  return `${place}: ${severity}: ${[message, ...hints].join("; ").replaceAll("\n", " ")}\n`;
}

/** Prints one error for each file that fails. */
export async function checkFiles(host: Host, paths: readonly string[], chosen: Language | undefined): Promise<number> {
  let status = SUCCESS;
  for (const path of paths) {
    try {
      for (const [language, source] of await programsIn(path, chosen)) {
        const warnings = (await loadSyntax(language)).check(withPlainCharacters(source, language, () => {}));
        for (const warning of warnings) host.stderr(describeFault(path, "warning", warning));
      }
    } catch (thrown) {
      host.stderr(describeFault(path, "error", thrown));
      status = FAILURE;
    }
  }
  return status;
}
