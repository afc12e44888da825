// What the launcher and the engine's thread say to each other.
import type { Settings } from "../interp/interpreter.js";
import type { Language } from "../lexer/source.js";

export interface TranslationTask {
  readonly file: string;
  readonly to: Language;
  readonly explain?: boolean;
  readonly sideBySide?: boolean;
}

export type Task =
  | {
      readonly kind: "run";
      readonly files: readonly string[];
      readonly code: readonly string[];
      readonly script: boolean;
    }
  /** A plain session on standard input. */
  | { readonly kind: "session"; readonly terminal: boolean; readonly script: boolean }
  /** Evaluation for the editor, which runs in the launcher's thread. */
  | { readonly kind: "repl"; readonly followsWindow: boolean }
  | ({ readonly kind: "translate" } & TranslationTask)
  | { readonly kind: "check"; readonly files: readonly string[] }
  | { readonly kind: "replay"; readonly files: readonly string[]; readonly json: boolean };

export interface Job {
  readonly task: Task;
  readonly language: Language | undefined;
  readonly settings: Settings;
  /** Seconds for each input. */
  readonly timeout: number | undefined;
}

export interface EngineData {
  /** The folder of the bundles. */
  readonly folder: string;
  /** The memory behind `Signals`. */
  readonly signals: SharedArrayBuffer;
}

/** The engine's message when it has done with the code cache. Its other message is the exit status. */
export const LOADED_FROM_CACHE = "loaded";

export const SUCCESS = 0;
export const FAILURE = 1;
export const WRONG_USAGE = 2;
