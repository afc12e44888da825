// The messages between the editor, in the main thread, and the conversation, in the engine's thread.
import type { Progress } from "../algebra/runtime/monitor.js";
import type { Language } from "../lexer/source.js";

/** Whole lines to answer. */
export interface Request {
  readonly text: string;
  readonly columns: number;
}

/** The engine waits for input. */
export interface Ready {
  readonly kind: "ready";
  readonly language: Language;
  readonly prompt: string;
  /** Every name that is defined. */
  readonly names: readonly string[];
  /** The unfinished statement at the end of the request. */
  readonly rest: string;
}

export type Reply =
  | Ready
  /** One line about each built-in, sent once for a language. */
  | { readonly kind: "summaries"; readonly language: Language; readonly summaries: ReadonlyMap<string, string> }
  | { readonly kind: "echo"; readonly language: Language; readonly prompt: string; readonly input: string }
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "progress"; readonly progress: Progress };
