export type Verdict = "identical" | "equal" | "differs" | "unchecked";

export interface Judgement {
  readonly verdict: Verdict;
  readonly reason: string;
}

export const IDENTICAL: Judgement = { verdict: "identical", reason: "the same text" };
export const equal = (reason: string): Judgement => ({ verdict: "equal", reason });
export const differs = (reason: string): Judgement => ({ verdict: "differs", reason });
export const unchecked = (reason: string): Judgement => ({ verdict: "unchecked", reason });

export function agrees({ verdict }: Judgement): boolean {
  return verdict === "identical" || verdict === "equal";
}

/** The judgement of a whole: that of its worst part. */
export function worst(parts: readonly Judgement[]): Judgement {
  const having = (verdict: Verdict) => parts.find((part) => part.verdict === verdict);
  return having("differs") ?? having("unchecked") ?? having("equal") ?? IDENTICAL;
}

/** Recorded text that cannot be read as the kind of value that was computed. */
export class Unreadable extends Error {
  override readonly name: string = "Unreadable";
}

/** Text that is a formula, but of no element of the ring. */
export class NotInRing extends Unreadable {
  override readonly name = "NotInRing";
}

export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
