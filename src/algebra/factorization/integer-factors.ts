// Factoring in one variable over the integers: modulo a prime, Hensel lifting, and recombination.
import type { Domain } from "../coefficients/domain.js";
import { binomial, integerRoot } from "../coefficients/integer-functions.js";
import { abs, ZZ } from "../coefficients/integers.js";
import { heightBits } from "../coefficients/kronecker.js";
import { nextPrime } from "../coefficients/number-theory.js";
import { PrimeField } from "../coefficients/prime-field.js";
import { integerContent } from "../coefficients/rationals.js";
import { balancedResidue } from "../coefficients/reconstruction.js";
import { ResidueRing } from "../coefficients/residue-ring.js";
import { convolutionSum, type Dense, OVER_INTEGERS, UnivariateRing } from "../coefficients/univariate.js";
import { tick } from "../runtime/monitor.js";
import { FiniteFieldFactorization } from "./finite-field-factors.js";
import { knapsackClasses } from "./knapsack.js";

type Integral = Dense<bigint>;

const PRIMES_TRIED = 4;
/** So few factors are not worth the search for a better prime. */
const FEW_FACTORS = 2;
/** The most subsets of one size that are tried before lattice reduction takes over. */
const MAX_SUBSETS = 1000n;

/** The irreducible factors of a primitive square-free f with a constant term. They are primitive too. */
export function factorOverIntegers(f: Integral): Integral[] {
  if (f.length <= 3) return f.length === 3 ? factorQuadratic(f) : [f];
  const modular = bestModularFactorization(f);
  if (!modular) return [f];
  const field = modular.ring.domain as PrimeField;
  const found: Integral[] = [];
  let rest = f;
  let local = modular.factors().map((g) => g.map((c) => BigInt(c as number)));
  // By Mignotte's bound, the first precision determines each factor, times the lead of its cofactor.
  for (let bits = f.length + heightBits(f) + Math.log2(f.length) + 1; ; bits *= 2) {
    const exponent = Math.ceil(bits / Math.log2(field.characteristic));
    const residues = new ResidueRing(field.size ** BigInt(exponent));
    const ring = new UnivariateRing(residues);
    let factors = liftFactors(ring.monic(reduce(rest, residues)), local, field, exponent);
    for (;;) {
      ({ rest, factors } = searchSubsets(rest, factors, residues, found));
      if (factors.length === 0) return found;
      const classes = knapsackClasses(rest, factors, residues);
      if (!classes) break;
      const parts = factors;
      factors = classes.map((members) => ring.product(members.map((i) => parts[i])));
    }
    local = factors.map((g) => g.map((c) => c % field.size));
  }
}

function factorQuadratic(f: Integral): Integral[] {
  const [c, b, a] = f;
  const discriminant = b * b - 4n * a * c;
  const root = integerRoot(abs(discriminant));
  return root * root === discriminant ? [b - root, b + root].map((constant) => primitivePart([constant, 2n * a])) : [f];
}

function primitivePart(f: Integral): Integral {
  const content = integerContent(f);
  return f.map((c) => c / content);
}

function reduce<C>(f: Integral, domain: Domain<C>): Dense<C> {
  return new UnivariateRing(domain).trim(f.map((c) => domain.fromInteger(c)));
}

/** The one with the fewest factors among a few primes; undefined where their degrees prove f irreducible. */
function bestModularFactorization(f: Integral): FiniteFieldFactorization | undefined {
  let best: FiniteFieldFactorization | undefined;
  // Bit d is set while f may have a factor of degree d.
  let possibleDegrees = -1n;
  for (let p = 3n, tried = 0; tried < PRIMES_TRIED; p = nextPrime(p + 1n)) {
    const ring: UnivariateRing = new UnivariateRing(PrimeField.of(Number(p)));
    const image = reduce(f, ring.domain);
    if (image.length < f.length || !ring.isSeparable(image)) continue;
    tried++;
    const factorization = new FiniteFieldFactorization(ring, ring.monic(image));
    const degrees = factorization.degrees();
    possibleDegrees &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (possibleDegrees === 1n + (1n << BigInt(f.length - 1))) return undefined;
    if (!best || degrees.length < best.degrees().length) best = factorization;
    if (tried > 1 && best.degrees().length <= FEW_FACTORS) break;
  }
  return best;
}

/** From coprime monic factors modulo p to those of the monic f modulo p^exponent. */
function liftFactors(f: Integral, factors: readonly Integral[], field: PrimeField, exponent: number): Integral[] {
  if (factors.length === 1) return [f];
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const ring = new UnivariateRing(field);
  const [g, h] = halves.map((half) => ring.product(half.map((factor) => reduce(factor, field))));
  const inverse = ring.inverseModulo(h, g) as Dense<number>;
  const lifted = liftDivisor(f, { divisor: g.map(BigInt), inverse: inverse.map(BigInt) }, field.size, exponent).divisor;
  const cofactor = new UnivariateRing(new ResidueRing(field.size ** BigInt(exponent))).quotient(f, lifted);
  return [lifted, cofactor].flatMap((part, k) => liftFactors(part, halves[k], field, exponent));
}

/** A monic divisor of f, and modulo it the inverse of its cofactor, to half the divisor's precision at least. */
interface LocalDivisor {
  readonly divisor: Integral;
  readonly inverse: Integral;
}

/** Newton's iteration, which doubles the precision in each step. */
function liftDivisor(f: Integral, start: LocalDivisor, p: bigint, exponent: number): LocalDivisor {
  if (exponent === 1) return start;
  const halfExponent = Math.ceil(exponent / 2);
  const { divisor, inverse: rough } = liftDivisor(f, start, p, halfExponent);
  const half = new UnivariateRing(new ResidueRing(p ** BigInt(halfExponent)));
  const full = new UnivariateRing(new ResidueRing(p ** BigInt(exponent)));
  const step = half.domain.size as bigint;
  const image = reduce(f, full.domain);
  const cofactor = full.quotient(image, divisor);
  const error = full.remainder(image, divisor, cofactor).map((c) => c / step);
  const defect = half.subtract(half.one, half.multiplyModulo(rough, reduce(cofactor, half.domain), divisor));
  const inverse = half.add(rough, half.multiplyModulo(rough, defect, divisor));
  return { divisor: full.add(divisor, full.scale(half.multiplyModulo(inverse, error, divisor), step)), inverse };
}

/** Moves the factors that small subsets of the local factors give to `found`, and returns what remains undecided. */
function searchSubsets(
  f: Integral,
  local: Integral[],
  residues: ResidueRing,
  found: Integral[],
): { rest: Integral; factors: Integral[] } {
  let [rest, factors] = [f, local];
  for (let size = 1; 2 * size <= factors.length; size++) {
    if (size > 1 && binomial(BigInt(factors.length), BigInt(size)) > MAX_SUBSETS) return { rest, factors };
    const used = new Set<Integral>();
    for (const subset of subsets(factors, size)) {
      const split = subset.some((g) => used.has(g)) ? undefined : splitOff(rest, subset, residues);
      if (!split) continue;
      found.push(split.factor);
      rest = split.cofactor;
      for (const g of subset) used.add(g);
    }
    factors = factors.filter((g) => !used.has(g));
  }
  if (rest.length > 1) found.push(rest);
  return { rest: OVER_INTEGERS.one, factors: [] };
}

function* subsets<T>(items: readonly T[], size: number, start = 0): Generator<T[]> {
  if (size === 0) yield [];
  for (let i = start; size > 0 && i + size <= items.length; i++) {
    for (const others of subsets(items, size - 1, i + 1)) yield [items[i], ...others];
  }
}

/** The factor of f that is made of these local factors, if there is one. */
function splitOff(
  f: Integral,
  subset: readonly Integral[],
  residues: ResidueRing,
): { factor: Integral; cofactor: Integral } | undefined {
  const lead = OVER_INTEGERS.lead(f);
  tick(10 * subset.length);
  const constant = balancedResidue(
    subset.reduce((c, g) => residues.multiply(c, g[0]), lead),
    residues.size,
  );
  if (constant === 0n || (lead * f[0]) % constant !== 0n) return undefined;
  const multiple = new UnivariateRing(residues).product(subset).map((c) => balancedResidue(c * lead, residues.size));
  const factor = primitivePart(multiple);
  const cofactor = exactQuotient(f, factor, residues.size);
  return cofactor && { factor, cofactor };
}

/** f / g, if that is a polynomial over the integers with coefficients within the bound. */
function exactQuotient(f: Integral, g: Integral, bound: bigint): Integral | undefined {
  const degree = g.length - 1;
  const quotient = f.slice(degree);
  for (let i = quotient.length - 1; i >= 0; i--) {
    tick(degree);
    const c =
      quotient[i] - convolutionSum(ZZ, quotient, g, i + degree, i + 1, Math.min(quotient.length - 1, i + degree));
    quotient[i] = c / g[degree];
    if (c % g[degree] !== 0n || abs(quotient[i]) > bound) return undefined;
  }
  return OVER_INTEGERS.remainder(f, g, quotient).length === 0 ? quotient : undefined;
}
