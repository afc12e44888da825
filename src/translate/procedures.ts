// A user's procedure is translated when it is called: only then are its ring and the types of its arguments known.
import { refuse, Untranslatable } from "./code.js";
import { INT, join, type Type } from "./types.js";
import type { Line, Writer } from "./writer.js";

/** A translated definition, with `SELF` for its name. */
export interface Version {
  readonly text: string;
  readonly result: Type;
}

export const SELF = "\u0001";

export class Procedure {
  /** From a definition's text to its name: calls that need the same text share it. */
  private readonly names = new Map<string, string>();
  /** While the body is being translated: the type that a recursive call is taken to have. */
  private assumed: Type | undefined;
  private isRecursive = false;
  private readonly line: Line;

  constructor(
    private readonly writer: Writer,
    private readonly name: string,
    private readonly anotherName: () => string,
  ) {
    this.line = writer.write("");
  }

  /** The name to call and the type of the result. `guesses` are the types that a recursive result may have. */
  instantiate(translate: () => Version, guesses: readonly Type[]): { name: string; result: Type } {
    if (this.assumed) {
      this.isRecursive = true;
      return { name: SELF, result: this.assumed };
    }
    const { text, result } = this.solve(translate, [INT, ...guesses]);
    const name = this.names.get(text) ?? (this.names.size === 0 ? this.name : this.anotherName());
    this.names.set(text, name);
    this.line.text = Array.from(this.names, ([each, called]) => each.replaceAll(SELF, called)).join("\n");
    return { name, result };
  }

  /** Puts a comment in the place of a definition that has no translation of its own. */
  describe(comment: string): void {
    this.line.text ||= comment;
  }

  /** Where no call has been translated, tries each way to translate it without one. */
  finish(attempts: Iterable<() => void>): void {
    let failure: Untranslatable | undefined;
    for (const attempt of attempts) {
      if (this.line.text) return;
      try {
        attempt();
      } catch (thrown) {
        if (!(thrown instanceof Untranslatable)) throw thrown;
        failure ??= thrown;
      }
    }
    const entry = this.writer.entries.find(({ lines }) => lines.includes(this.line));
    if (entry && !this.line.text) entry.failure = failure;
  }

  /** Looks for a result type that is the same as the one assumed for the recursive calls. */
  private solve(translate: () => Version, guesses: Type[]): Version {
    let failure: unknown;
    for (const guess of guesses) {
      this.assumed = guess;
      try {
        const version = translate();
        const { result } = version;
        const agrees = result.kind === guess.kind && join(result, guess).kind !== "unknown";
        if (!this.isRecursive || agrees) return version;
        if (guesses.length < MOST_GUESSES) guesses.push(result);
      } catch (thrown) {
        if (!this.isRecursive || !(thrown instanceof Untranslatable)) throw thrown;
        failure ??= thrown;
      } finally {
        this.assumed = undefined;
      }
    }
    if (failure) throw failure;
    return refuse("the type of this recursive function's result cannot be inferred");
  }
}

const MOST_GUESSES = 12;
