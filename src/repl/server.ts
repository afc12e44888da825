// The engine's side of the REPL.
import { on } from "node:events";
import { parentPort } from "node:worker_threads";
import type { Host } from "../interp/host.js";
import { loadDefinition } from "../interp/languages.js";
import type { Language } from "../lexer/source.js";
import type { Environment } from "../transcript/sessions.js";
import { Conversation } from "./conversation.js";
import type { Reply, Request } from "./protocol.js";
import type { Signals } from "./signals.js";

/** Milliseconds between two reports of progress. */
const PROGRESS_INTERVAL = 100;

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

function hostOfEditor(host: Host, signals: Signals): Host {
  let reported = 0;
  const printer = (stream: "stdout" | "stderr") => (text: string) => {
    signals.awaitRoomFor(text);
    send({ kind: "output", stream, text });
  };
  return {
    ...host,
    stdout: printer("stdout"),
    stderr: printer("stderr"),
    poll(progress) {
      host.poll(progress);
      if (Date.now() < reported + PROGRESS_INTERVAL) return;
      reported = Date.now();
      send({ kind: "progress", progress });
    },
  };
}

async function sendSummaries(language: Language): Promise<void> {
  const builtins = (await loadDefinition(language)).builtins();
  const summaries = new Map(builtins.map(({ name, usage, help }) => [name, `${usage[0] ?? name}: ${help}`]));
  send({ kind: "summaries", language, summaries });
}

/** Answers the editor's requests until the user leaves, and gives the exit status. */
export async function serve(environment: Environment, first: Language, signals: Signals, followsWindow: boolean) {
  if (!parentPort) throw new Error("the REPL's engine needs a thread of its own");
  const host = hostOfEditor(environment.host, signals);
  const conversation = new Conversation({ ...environment, host }, first, "interactive", (language, prompt, input) =>
    send({ kind: "echo", language, prompt, input }),
  );
  const summarised = new Set<Language>();
  const announce = async (rest: string) => {
    const { language } = conversation;
    const interpreter = await conversation.sessions.interpreter(language);
    send({ kind: "ready", language, prompt: interpreter.prompt(), names: interpreter.names(), rest });
    if (!summarised.has(language)) await sendSummaries(language);
    summarised.add(language);
  };

  const requests = on(parentPort, "message");
  await announce("");
  let width = environment.settings.printWidth;
  for await (const [request] of requests) {
    const { text, columns }: Request = request;
    // Only a change of the window overrides a width that the user's program has set.
    if (followsWindow && columns !== width) conversation.sessions.configure({ printWidth: columns });
    width = columns;
    const rest = await conversation.enter(text);
    if (conversation.ended) break;
    await announce(rest);
  }
  return conversation.sessions.exit ?? 0;
}
