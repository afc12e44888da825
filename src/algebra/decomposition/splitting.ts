// Breaks a variety into simpler ones by cheap means: solving for variables, and factoring equations.
import { factor } from "../factorization/factor.js";
import { dimension } from "../ideals/dimension.js";
import { Ideal } from "../ideals/ideal.js";
import { saturate } from "../ideals/quotients.js";
import { isWeightedHomogeneous, positiveWeights } from "../polynomials/grading.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { tick } from "../runtime/monitor.js";
import { applySolution, type Solution, solutionsOf } from "./linear-variables.js";
import { workingCopy } from "./working-ring.js";

/** Factoring is a bet: only this many of the shortest equations are tried, and none with more terms than the limit. */
const FACTORED_EQUATIONS = 40;
const FACTORED_TERMS = 400;
/** By how much a substitution may raise the degree of an equation that is not graded. */
const DEGREE_GROWTH = 4;

/** Radical ideals that intersect to the radical of a proper ideal in a working ring. */
export type Solver = (I: Ideal) => Ideal[];

/** A total order that puts simple polynomials first, so that nothing depends on the order of generators. */
export function bySimplicity(f: Polynomial, g: Polynomial): number {
  return f.length - g.length || f.compareLead(g) || compareText(f.toString(), g.toString());
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The ideals that contain no other, each once, by descending dimension. */
export function minimalIdeals(ideals: readonly Ideal[]): Ideal[] {
  const ranked = ideals.map((I) => ({ I, size: dimension(I) })).sort((a, b) => b.size - a.size);
  let kept: typeof ranked = [];
  for (const next of ranked) {
    if (kept.some(({ I }) => next.I.includes(I))) continue;
    kept = [...kept.filter(({ I, size }) => size > next.size || !I.includes(next.I)), next];
  }
  return kept.map(({ I }) => I);
}

/** Radical ideals from `solve`, none containing another, that intersect to the radical of I. */
export function splitAndSolve(I: Ideal, solve: Solver): Ideal[] {
  return minimalIdeals(new Splitter(solve).split(I, []));
}

/** Each method covers the components of I on which no element of `nonzero` vanishes; other branches have the rest. */
class Splitter {
  private readonly factorizations = new Map<string, Polynomial[]>();

  constructor(private readonly solve: Solver) {}

  split(I: Ideal, nonzero: readonly Polynomial[]): Ideal[] {
    tick();
    if (nonzero.some((h) => h.isZero) || I.generators.some((f) => f.isConstant)) return [];
    // A long list of generators hides relations, without which the branches would multiply.
    const isShort = !I.hasBasis && I.generators.length <= I.ring.variableCount;
    const early = isShort ? (this.bySolving(I, nonzero) ?? this.byFactoring(I, nonzero)) : undefined;
    if (early) return early;
    if (I.isUnit || nonzero.some((h) => I.contains(h))) return [];
    const standard = I.standard();
    if (standard.isMonomial) return this.finish(standard);
    return (
      this.byDroppingSolved(standard, nonzero) ??
      this.bySolving(standard, nonzero) ??
      this.byFactoring(standard, nonzero) ??
      this.bySaturating(standard, nonzero) ??
      this.finish(I)
    );
  }

  private finish(I: Ideal): Ideal[] {
    const { ideal, restore } = workingCopy(I);
    return this.solve(ideal).map(restore);
  }

  /** A variable that leads an element of a reduced basis occurs in no other. */
  private byDroppingSolved(I: Ideal, nonzero: readonly Polynomial[]): Ideal[] | undefined {
    const solved = I.generators.filter((g) => g.termDegree(0) === 1);
    if (solved.length === 0) return undefined;
    const rest = Ideal.fromBasis(
      I.ring,
      I.generators.filter((g) => g.termDegree(0) > 1),
    );
    const remaining = nonzero.map((h) => I.reduce(h));
    return this.split(rest, remaining).map((J) => J.plus(...solved));
  }

  private bySolving(I: Ideal, nonzero: readonly Polynomial[]): Ideal[] | undefined {
    const solution = I.generators
      .toSorted(bySimplicity)
      .flatMap(solutionsOf)
      .find((candidate) => isHarmless(candidate, I));
    if (!solution) return undefined;
    const replace = (f: Polynomial) => applySolution(f, solution);
    const rest = new Ideal(I.ring, I.generators.map(replace));
    return this.split(rest, nonzero.map(replace)).map((J) => J.plus(solution.equation));
  }

  private byFactoring(I: Ideal, nonzero: readonly Polynomial[]): Ideal[] | undefined {
    const candidates = I.generators.toSorted(bySimplicity).slice(0, FACTORED_EQUATIONS);
    const reducible = new Map<Polynomial, Polynomial[]>();
    for (const f of candidates.filter((g) => g.length <= FACTORED_TERMS)) {
      const factors = this.factorsOf(f).filter((g) => !nonzero.some((h) => h.equals(g)));
      if (factors.length === 0) return [];
      if (factors.length > 1 || factors[0].degree() < f.degree()) reducible.set(f, factors);
    }
    if (reducible.size === 0) return undefined;
    const replaced = (equations: readonly Polynomial[], added: readonly Polynomial[]) =>
      I.hasBasis
        ? I.plus(...added)
        : new Ideal(I.ring, [...I.generators.filter((f) => !equations.includes(f)), ...added]);
    const forced = [...reducible].filter(([, factors]) => factors.length === 1);
    if (forced.length > 0) {
      const added = forced.map(([, factors]) => factors[0]);
      return this.split(
        replaced(
          forced.map(([f]) => f),
          added,
        ),
        nonzero,
      );
    }
    const cost = (factors: readonly Polynomial[]) => factors.reduce((sum, g) => sum + g.degree(), factors.length);
    const [f, factors] = [...reducible].reduce((best, next) => (cost(next[1]) < cost(best[1]) ? next : best));
    return factors.flatMap((g, k) => this.split(replaced([f], [g]), [...nonzero, ...factors.slice(0, k)]));
  }

  private bySaturating(I: Ideal, nonzero: readonly Polynomial[]): Ideal[] | undefined {
    if (I.generators.length <= 1 || dimension(I) === 0) return undefined;
    const saturated = nonzero.reduce((J, h) => (h.isConstant ? J : saturate(J, h)), I);
    return I.includes(saturated) ? undefined : this.split(saturated.standard(), []);
  }

  /** The distinct monic irreducible factors, simplest first. */
  private factorsOf(f: Polynomial): Polynomial[] {
    const key = f.toString();
    let factors = this.factorizations.get(key);
    if (!factors) {
      factors = factor(f)
        .factors.map((entry) => entry.factor.monic())
        .sort(bySimplicity);
      this.factorizations.set(key, factors);
    }
    return factors;
  }
}

/** Whether substituting keeps the other equations small. */
function isHarmless({ equation, variable, value }: Solution, I: Ideal): boolean {
  if (I.generators.length <= 2 || isWeightedHomogeneous(equation, positiveWeights(I.ring))) return true;
  return I.generators.every(
    (f) => f === equation || f.degreeIn(variable) * (value.degree() - 1) <= DEGREE_GROWTH || value.isZero,
  );
}
