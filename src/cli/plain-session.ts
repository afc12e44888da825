// A session on a pipe or a dumb terminal: each statement is answered as soon as it has arrived.
import { languageOfText } from "../lexer/detection.js";
import type { Language } from "../lexer/source.js";
import { Conversation } from "../repl/conversation.js";
import type { Signals } from "../repl/signals.js";
import { continuationPrompt, runTranscript } from "../transcript/player.js";
import { readTranscript, startsWithPrompt } from "../transcript/reader.js";
import type { Environment } from "../transcript/sessions.js";
import { decodeLines } from "./decoding.js";
import { SUCCESS } from "./job.js";
import { inputChunks } from "./streams.js";

async function converseOnTerminal(environment: Environment, language: Language, signals: Signals): Promise<number> {
  const conversation = new Conversation(environment, language, "interactive");
  const lines = decodeLines(inputChunks());
  let pending = "";
  while (!conversation.ended) {
    const prompt = await conversation.prompt();
    const isM2 = conversation.language === "m2";
    const continuation = continuationPrompt(conversation.language, prompt);
    environment.host.stdout(pending === "" ? (isM2 ? "\n" : "") + prompt : continuation);
    const { value, done } = lines.next();
    if (done) break;
    // An interrupt while waiting discards the unfinished statement.
    if (signals.interrupted) pending = "";
    signals.interrupted = false;
    pending = await conversation.enter(pending + value);
    signals.interrupted = false;
    if (pending.trim() === "") pending = "";
  }
  if (!conversation.ended) environment.host.stdout("\n");
  return conversation.sessions.exit ?? SUCCESS;
}

/** Reads on while there is nothing but blank lines and comments, which do not show what the input is. */
function readOpening(lines: Iterator<string>): string {
  let opening = "";
  while (!/^(?!\s*(?:--|\/\/|$))/m.test(opening)) {
    const { value, done } = lines.next();
    if (done) break;
    opening += value;
  }
  return opening;
}

async function converseOnPipe(environment: Environment, chosen: Language | undefined, script: boolean) {
  const mode = script ? "script" : "session";
  const lines = decodeLines(inputChunks());
  let opening = readOpening(lines);
  if (startsWithPrompt(opening)) {
    opening += [...lines].join("");
    const transcript = await readTranscript("stdio", opening);
    if (transcript) return runTranscript(environment, transcript, mode);
  }
  const conversation = new Conversation(environment, chosen ?? languageOfText(opening) ?? "m2", mode);
  let pending = await conversation.enter(opening);
  while (!conversation.ended) {
    const { value, done } = lines.next();
    if (done) break;
    pending = await conversation.enter(pending + value);
  }
  await conversation.close(pending);
  return conversation.sessions.status;
}

export function runPlainSession(
  environment: Environment,
  { terminal, script }: { readonly terminal: boolean; readonly script: boolean },
  language: Language | undefined,
  signals: Signals,
): Promise<number> {
  return terminal && !script
    ? converseOnTerminal(environment, language ?? "m2", signals)
    : converseOnPipe(environment, language, script);
}
