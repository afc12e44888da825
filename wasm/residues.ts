// Residues as doubles. Sums of products stay exact below 2^53, so they are reduced only now and then.

/** A little below 2^53. */
export const EXACT: f64 = 8.9e15;

/** Lane by lane, a residue within 2 of the least absolute value. Multiples of p give zero. */
export function reduced(x: v128, p: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, reciprocal)), p));
}

/** The inverse modulo p, of either sign; 0 for 0. */
export function inverse(a: i32, p: i32): i32 {
  let previous = p;
  let remainder = a < 0 ? a + p : a;
  let previousCofactor = 0;
  let cofactor = 1;
  while (remainder !== 0) {
    const quotient = previous / remainder;
    const nextRemainder = previous - quotient * remainder;
    const nextCofactor = previousCofactor - quotient * cofactor;
    previous = remainder;
    remainder = nextRemainder;
    previousCofactor = cofactor;
    cofactor = nextCofactor;
  }
  return previousCofactor;
}

/** Subtracts a b from the vector at an address. */
export function subtractProduct(at: usize, a: v128, b: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), f64x2.mul(a, b)));
}
