import { factorInteger } from "../../../../algebra/coefficients/integer-factorization.js";
import { binomial, factorial } from "../../../../algebra/coefficients/integer-functions.js";
import { nextPrime, previousPrime } from "../../../../algebra/coefficients/number-theory.js";
import { transfer } from "../../../../algebra/polynomials/maps.js";
import { range } from "../../../../algebra/polynomials/order.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { entriesOf } from "../../../../algebra/polynomials/vectors.js";
import { tick } from "../../../../algebra/runtime/monitor.js";
import { ScriptError } from "../../../errors.js";
import { SPACE } from "../../builtins/arguments.js";
import { type Library, on } from "../../declaration.js";
import type { Session } from "../../session.js";
import { convert } from "../../values/conversions.js";
import { IntVec, is, ListValue, type Submodule, type Value } from "../../values/values.js";
import { call, compare, declarer } from "./commands.js";

const declare = declarer(SPACE);
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** From a letter on, round the alphabet; backwards for a negative count. */
export function letters(first: string, count: number): string[] {
  const alphabet = ALPHABET.includes(first) ? ALPHABET : ALPHABET.toUpperCase();
  const { length } = alphabet;
  if (first.length !== 1 || !alphabet.includes(first)) throw new ScriptError("expected a single letter");
  if (count === 0 || Math.abs(count) > length) throw new ScriptError(`expected between 1 and ${length} letters`);
  return range(Math.abs(count)).map(
    (k) => alphabet[(alphabet.indexOf(first) + length + Math.sign(count) * k) % length],
  );
}

function parts(value: Value): readonly Value[] {
  if (is(value, "list")) return value.items;
  if (is(value, "intvec") || is(value, "intmat")) return value.entries;
  if (is(value, "ideal")) return value.generators;
  if (is(value, "vector")) return value.vector.isZero ? [value.vector] : entriesOf(value.vector);
  return is(value, "matrix") || is(value, "module")
    ? (is(value, "module") ? value.toMatrix() : value).rows().flat()
    : [value];
}

function pick<T>(items: readonly T[], { entries }: IntVec): T[] {
  if (entries.some((k) => k < 1 || k > items.length))
    throw new ScriptError(`an index is out of range 1..${items.length}`);
  return entries.map((k) => items[k - 1]);
}

/** A last intvec after other arguments chooses among their parts. */
function folding(operator: string, neutral: number) {
  return on(["...def"], (args, session) => {
    const last = args.at(-1);
    const choice = args.length > 1 && is(last, "intvec") ? last : undefined;
    const all = (choice ? args.slice(0, -1) : args).flatMap(parts);
    const chosen = choice ? pick(all, choice) : all;
    return chosen.length === 0 ? neutral : chosen.reduce((a, b) => call(session, operator, a, b));
  });
}

function sortingPermutation<T>(items: readonly T[], order: (a: T, b: T) => number): IntVec {
  return new IntVec(range(items.length, 1).sort((a, b) => order(items[a - 1], items[b - 1])));
}

function compareLeads(f: Polynomial, g: Polynomial): number {
  return f.isZero || g.isZero ? Number(g.isZero) - Number(f.isZero) : f.compareLead(g);
}

function generatorOrder(M: Submodule, ordering: string | undefined, session: Session): IntVec {
  if (!ordering) return sortingPermutation(M.generators, compareLeads);
  const other = convert(call(session, "create_ring", 0, `${M.ring.variables}`, ordering), "ring", session);
  const ring = M.ring.with({ order: other.ambient.order });
  return sortingPermutation(
    M.generators.map((f) => transfer(f, ring)),
    compareLeads,
  );
}

/** The options are a permutation to apply, or an ordering, and a non-zero integer to reverse generators. */
function sort(value: Value, options: readonly Value[], session: Session): ListValue {
  if (is(value, "int")) return sort(new IntVec([value]), options, session);
  const given = options.find((option) => is(option, "intvec"));
  const directed = (order: IntVec) =>
    options.some((option) => is(option, "int") && option !== 0) ? new IntVec(order.entries.toReversed()) : order;
  if (is(value, "ideal") || is(value, "module")) {
    const M = given ? value : value.withGenerators(value.nonZero);
    const order = directed(
      given ??
        generatorOrder(
          M,
          options.find((option) => is(option, "string")),
          session,
        ),
    );
    return new ListValue([value.withGenerators(pick(M.generators, order)), order]);
  }
  if (!is(value, "intvec") && !is(value, "list"))
    throw new ScriptError("expected an ideal, a module, an intvec or a list");
  const order = given ?? sortingPermutation(parts(value), (a, b) => compare(a, b, session));
  return new ListValue([
    is(value, "list") ? new ListValue(pick(value.items, order)) : new IntVec(pick(value.entries, order)),
    order,
  ]);
}

/** From the last prime that is at most the lower bound, or from 2. */
function primes(from: number, to: number): IntVec {
  const found = [previousPrime(BigInt(Math.min(from, to))) ?? 2n];
  for (let p = nextPrime(found[0] + 1n); p <= Math.max(from, to); p = nextPrime(p + 1n)) {
    tick();
    found.push(p);
  }
  return new IntVec((from > to ? found.reverse() : found).map(Number));
}

function fibonacci(n: number): bigint {
  let [current, next] = [1n, 1n];
  for (let k = 1; k < n; k++) {
    tick();
    [current, next] = [next, current + next];
  }
  return current;
}

function primeCoefficients(value: Value, session: Session): IntVec {
  const integers = parts(value).flatMap((part) =>
    is(part, "poly") ? range(part.length).map((t) => call(session, "leadcoef", part.term(t))) : [part],
  );
  const factors = integers
    .map((n) => convert(call(session, "bigint", n), "bigint", session))
    .filter(Boolean)
    .flatMap(factorInteger);
  const found = [...new Set(factors.map(({ prime }) => Number(prime)))].sort((a, b) => a - b);
  return new IntVec(found.length > 0 ? found : [1]);
}

export const generalLibrary: Library = {
  name: "general",
  procedures: [
    declare(
      "A_Z",
      "Consecutive letters, separated by commas.",
      '"a", 3',
      on(["string", "int"], (first, n) => letters(first, n).join(",")),
    ),
    declare(
      "A_Z_L",
      "A list of consecutive letters.",
      '"a", 3',
      on(["string", "int"], (first, n) => new ListValue(letters(first, n))),
    ),
    declare(
      "ASCII",
      "The character with a code, or those of a range of codes.",
      "65, 70",
      on(["int", "int?"], (first, last) =>
        range(Math.max(0, (last ?? first) - first + 1), first)
          .map((code) => String.fromCharCode(code))
          .join(""),
      ),
    ),
    declare(
      "absValue",
      "The absolute value.",
      "-3",
      on(["def"], (value, session) =>
        compare(value, 0, session) < 0 ||
        (is(value, "poly") && compare(call(session, "leadcoef", value), 0, session) < 0)
          ? call(session, "-", value)
          : value,
      ),
    ),
    declare(
      "binomial",
      "A binomial coefficient.",
      "10, 3",
      on(["int", "int"], (n, k) => (n < 0 ? 0n : binomial(BigInt(n), BigInt(k)))),
    ),
    declare(
      "factorial",
      "The product of the integers from 1 to n.",
      "20",
      on(["int"], (n) => factorial(BigInt(Math.max(0, n)))),
    ),
    declare("fibonacci", "The n-th Fibonacci number.", "50", on(["int"], fibonacci)),
    declare(
      "primes",
      "The primes between two bounds, from the last one that is at most the lower bound.",
      "2, 30",
      on(["int", "int"], primes),
    ),
    declare(
      "sum",
      "The sum of the entries, or of those at the given positions.",
      "ideal(x, y, z), 1..2",
      folding("+", 0),
    ),
    declare(
      "product",
      "The product of the entries, or of those at the given positions.",
      "ideal(x, y, z), 1..2",
      folding("*", 1),
    ),
    declare(
      "sort",
      "The entries in ascending order, and the permutation that sorts them.",
      "ideal(x2, z, y)",
      on(["def", "...def"], sort),
    ),
    declare(
      "deleteSublist",
      "The list without the items at the given positions.",
      "1..2, list(x, y, z)",
      on(
        ["intvec", "list"],
        ({ entries }, { items }) => new ListValue(items.filter((_, k) => !entries.includes(k + 1))),
      ),
    ),
    declare(
      "primecoeffs",
      "The primes that divide some coefficient, and the cofactor 1.",
      "6x + 35",
      on(["def"], (value, session) => new ListValue([primeCoefficients(value, session), 1])),
    ),
  ],
};
