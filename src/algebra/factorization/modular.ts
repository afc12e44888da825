// Computing over QQ and number fields by way of many primes.
import type { Coefficient, Domain } from "../coefficients/domain.js";
import {
  AlgebraicExtension,
  absoluteDegree,
  coordinates,
  fromCoordinates,
  groundField,
  ZeroDivisorError,
} from "../coefficients/extension.js";
import type { PrimeField } from "../coefficients/prime-field.js";
import { QQ, type Ratio } from "../coefficients/rationals.js";
import { chineseRemainder, largePrimeField, reconstructRationals } from "../coefficients/reconstruction.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { ringOver } from "./sampling.js";

/** QQ, or a tower of algebraic extensions of it. */
export function isNumberField(domain: Domain): boolean {
  return groundField(domain) === QQ;
}

/** A number field modulo a prime. That is a product of fields, which serves as one until a zero divisor turns up. */
export interface Reduction {
  readonly domain: Domain;
  reduce(c: Coefficient): Coefficient;
}

function reductionOf(field: Domain, prime: PrimeField): Reduction {
  if (field instanceof AlgebraicExtension) {
    const base = reductionOf(field.base, prime);
    const domain = new AlgebraicExtension(base.domain, field.name, field.minimalPolynomial.map(base.reduce));
    return { domain, reduce: (c) => domain.fromCoefficients(field.coefficients(c).map(base.reduce)) };
  }
  const reduceRatio = ({ numerator, denominator }: Ratio) => {
    const below = prime.fromInteger(denominator);
    if (below === 0) throw new ZeroDivisorError("the prime divides a denominator");
    return prime.divide(prime.fromInteger(numerator), below);
  };
  return { domain: prime, reduce: (c) => (typeof c === "bigint" ? prime.fromInteger(c) : reduceRatio(c as Ratio)) };
}

/** Works modulo the prime with this index; undefined where the work has to divide by a zero divisor. */
export function moduloPrime<T>(field: Domain, index: number, work: (reduction: Reduction) => T): T | undefined {
  try {
    return work(reductionOf(field, largePrimeField(index)));
  } catch (error) {
    if (error instanceof ZeroDivisorError) return undefined;
    throw error;
  }
}

/** The image of f, whose lead term must survive. */
export function reducePolynomial(f: Polynomial, { domain, reduce }: Reduction): Polynomial {
  if (domain.isZero(reduce(f.leadCoefficient))) throw new ZeroDivisorError("the prime divides a lead coefficient");
  return f.mapCoefficients(reduce, ringOver(f.ring, domain));
}

/** A polynomial over a number field, as far as its images modulo primes determine it. */
export class ModularImages {
  /** Its terms are the monomials that have occurred; `residues` holds the coordinates of their coefficients in turn. */
  private monomials: Polynomial;
  private residues: bigint[] = [];
  private modulus = 1n;
  private count = 0;
  private nextReconstruction = 1;

  constructor(private readonly ring: PolynomialRing) {
    this.monomials = ring.zero;
  }

  /** Takes in an image at a new prime. Returns a guess, which the caller must check, or undefined for none yet. */
  add(image: Polynomial): Polynomial | undefined {
    const { ring } = this;
    const { domain } = image.ring;
    const support = image.mapCoefficients(() => ring.domain.one, ring);
    const monomials = this.monomials.add(support);
    const size = absoluteDegree(domain);
    const old = spread(this.residues, this.monomials, monomials, size, 0n);
    const values = image.coefficients.flatMap((c) => coordinates(domain, c) as number[]);
    const prime = BigInt(domain.characteristic);
    this.residues = chineseRemainder(old, this.modulus, spread(values, support, monomials, size, 0), prime);
    this.modulus *= prime;
    this.monomials = monomials;
    return ++this.count >= this.nextReconstruction ? this.reconstruct() : undefined;
  }

  private reconstruct(): Polynomial | undefined {
    this.nextReconstruction = this.count * 1.2;
    const values = reconstructRationals(this.residues, this.modulus);
    let next = 0;
    return values && this.monomials.mapCoefficients(() => fromCoordinates(this.ring.domain, () => values[next++]));
  }
}

/** Values for the terms of `part`, `size` for each, laid out for the terms of `whole`. */
function spread<T>(values: T[], part: Polynomial, whole: Polynomial, size: number, zero: T): T[] {
  if (part.length === whole.length) return values;
  const { layout } = whole.ring;
  const result: T[] = [];
  for (let t = 0, s = 0; t < whole.length; t++) {
    const present =
      s < part.length && layout.compare(part.monomials, s * layout.width, whole.monomials, t * layout.width) === 0;
    for (let k = 0; k < size; k++) result.push(present ? values[s * size + k] : zero);
    if (present) s++;
  }
  return result;
}
