import { withinBudget } from "../runtime/monitor.js";

const GROWTH = 4;

interface Contender<T> {
  /** Undefined where the method turns out not to apply. */
  readonly run: () => T | undefined;
  /** The part of each round's budget that it gets; by default all. */
  readonly share?: number;
}

/**
 * The result of whichever method needs the least work, at a few times its cost: they take turns, with growing budgets.
 * For problems where no method can be told in advance not to blow up. One of them must always apply.
 */
export function race<T>(contenders: readonly Contender<T>[], firstBudget: number): T {
  const left = new Set(contenders);
  for (let budget = firstBudget; ; budget *= GROWTH) {
    for (const contender of left) {
      const allowance = left.size === 1 ? Number.POSITIVE_INFINITY : budget * (contender.share ?? 1);
      const outcome = withinBudget(allowance, () => ({ result: contender.run() }));
      if (outcome?.result !== undefined) return outcome.result;
      if (outcome) left.delete(contender);
    }
  }
}
