// `crunode FILE...` and `crunode -e CODE`.
import { ScriptError } from "../interp/errors.js";
import { extensionOf, languageOfPath, languageOfText } from "../lexer/detection.js";
import { type Language, Source } from "../lexer/source.js";
import { withPlainCharacters } from "../lexer/typography.js";
import { loadSyntax } from "../parser/syntax.js";
import { runTranscript } from "../transcript/player.js";
import { readTranscript } from "../transcript/reader.js";
import { type Environment, Sessions } from "../transcript/sessions.js";
import { readArgumentFile } from "./files.js";

interface Programs {
  readonly files: readonly string[];
  readonly code: readonly string[];
  readonly script: boolean;
}

/** On a command line, Singular's last semicolon may be left out. */
async function completed(code: string, language: Language): Promise<string> {
  if (language === "m2") return `${code}\n`;
  const { isComplete } = await loadSyntax(language);
  return !isComplete(code) && isComplete(`${code};`) ? `${code};\n` : `${code}\n`;
}

/** Scripts of one language share a session, as they do in the real systems. Each transcript has its own. */
export async function runPrograms(environment: Environment, programs: Programs, chosen?: Language): Promise<number> {
  const sources = programs.files.map((path) => new Source(path === "-" ? "stdio" : path, readArgumentFile(path)));
  const mode = programs.script ? "script" : "session";
  const sessions = new Sessions(environment);
  const plain = (source: Source, language: Language) => withPlainCharacters(source, language, environment.host.stderr);
  const stopped = () => sessions.exit !== undefined || (programs.script && sessions.failed);
  let language: Language | undefined;

  for (const source of sources) {
    const transcript = await readTranscript(source.name, source.text);
    if (transcript) {
      const status = await runTranscript(environment, transcript, mode);
      sessions.failed ||= status !== 0;
    } else if (/^(tex|md)$/.test(extensionOf(source.name))) {
      throw new ScriptError(`${source.name} holds no recorded session`);
    } else {
      language = chosen ?? languageOfPath(source.name) ?? languageOfText(source.text) ?? "m2";
      await sessions.runProgram(language, plain(source, language), mode);
    }
    if (stopped()) return sessions.status;
  }
  for (const code of programs.code) {
    language = chosen ?? language ?? languageOfText(programs.code.join("\n")) ?? "m2";
    const source = plain(new Source("stdio", await completed(code, language)), language);
    await sessions.runProgram(language, source, programs.script ? "script" : "interactive");
    if (stopped()) return sessions.status;
  }
  if (mode === "session" && programs.code.length === 0) sessions.finish();
  return sessions.status;
}
