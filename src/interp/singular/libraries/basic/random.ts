import { Matrix } from "../../../../algebra/modules/matrix.js";
import { range } from "../../../../algebra/polynomials/order.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { ScriptError } from "../../../errors.js";
import { SPACE } from "../../builtins/arguments.js";
import { type Library, on } from "../../declaration.js";
import type { Session } from "../../session.js";
import { convert } from "../../values/conversions.js";
import { IdealValue, IntMat } from "../../values/values.js";
import { call, declarer } from "./commands.js";

const declare = declarer(SPACE);
const DEFAULT_BOUND = 30000;
const DEFAULT_PERCENT_ZERO = 75;

function combination(generators: readonly Polynomial[], bound: number, { ambient, random }: Session): Polynomial {
  return ambient.dot(
    generators,
    generators.map(() => ambient.integer(random.between(-bound, bound))),
  );
}

/** Zero with the given probability in per cent, and otherwise between 1 and the bound. */
function sparseInteger(percentZero: number, bound: number, { random }: Session): number {
  return random.below(100) < percentZero ? 0 : random.between(1, bound);
}

function sparseIntegers(m: number, n: number, options: readonly number[], session: Session): number[][] {
  if (m < 1 || n < 1) throw new ScriptError("the size of a matrix must be positive");
  const [percentZero = DEFAULT_PERCENT_ZERO, bound = DEFAULT_BOUND] = options;
  return range(m).map(() => range(n).map(() => sparseInteger(percentZero, bound, session)));
}

/** Each degree gets at least one term. The options are the top degree, the percentage of zeros and the bound. */
function sparsePolynomial(low: number, options: readonly number[], session: Session): Polynomial {
  const { ambient, random } = session;
  const [high = low, percentZero = DEFAULT_PERCENT_ZERO, bound = DEFAULT_BOUND] = options;
  const terms = range(Math.max(0, high - low + 1), low).flatMap((degree) => {
    const { generators } = convert(call(session, "maxideal", degree), "ideal", session);
    const certain = random.below(generators.length);
    return generators.map((m, k) =>
      m.multiply(ambient.integer(sparseInteger(k === certain ? 0 : percentZero, bound, session))),
    );
  });
  return ambient.sum(terms);
}

function genericGenerators({ ring, generators }: IdealValue, bound: number | undefined, session: Session): IdealValue {
  return new IdealValue(
    ring,
    generators.map((f, k) => f.add(combination(generators.slice(k + 1), bound ?? DEFAULT_BOUND, session))),
  );
}

export const randomLibrary: Library = {
  name: "random",
  procedures: [
    declare(
      "genericid",
      "Other generators of the ideal: each plus a random combination of the later ones.",
      "maxideal(1), 9",
      on(["ideal", "int?"], genericGenerators),
    ),
    declare(
      "randomid",
      "Random linear combinations of the generators, with bounded coefficients.",
      "maxideal(1), 2, 9",
      on(["ideal", "int?", "int?"], (I, count, bound, session) =>
        I.withGenerators(
          range(count ?? I.nonZero.length).map(() => combination(I.generators, bound ?? DEFAULT_BOUND, session)),
        ),
      ),
    ),
    declare(
      "randommat",
      "A matrix of random linear combinations of an ideal's generators, by default of the variables.",
      "2, 2, maxideal(1), 9",
      on(["int", "int", "ideal?", "int?"], (m, n, I, bound, session) =>
        Matrix.build(session.ambient, m, n, () =>
          combination(I?.generators ?? session.ambient.generators(), bound ?? DEFAULT_BOUND, session),
        ),
      ),
    ),
    declare(
      "randomLast",
      "The variables, with the last plus a random combination of the others.",
      "9",
      on(["int"], (bound, session) => {
        const variables = session.ambient.generators();
        const others = variables.slice(0, -1);
        return new IdealValue(session.ambient, [
          ...others,
          variables[others.length].add(combination(others, bound, session)),
        ]);
      }),
    ),
    declare(
      "sparsepoly",
      "A random polynomial with terms between two degrees; then the percentage of zeros, and a bound.",
      "1, 2, 50, 9",
      on(["int", "...int"], sparsePolynomial),
    ),
    declare(
      "sparseid",
      "An ideal of n polynomials as `sparsepoly` makes them.",
      "2, 1, 2",
      on(
        ["int", "int", "...int"],
        (n, low, options, session) =>
          new IdealValue(
            session.ambient,
            range(n).map(() => sparsePolynomial(low, options, session)),
          ),
      ),
    ),
    declare(
      "sparsemat",
      "A random intmat with a percentage of zeros, and a bound.",
      "2, 3, 50, 9",
      on(["int", "int", "...int"], (m, n, options, session) => IntMat.fromRows(sparseIntegers(m, n, options, session))),
    ),
    declare(
      "sparsetriag",
      "As `sparsemat`, but lower triangular with ones on the diagonal.",
      "3, 3, 50, 9",
      on(["int", "int", "...int"], (m, n, options, session) =>
        IntMat.fromRows(
          sparseIntegers(m, n, options, session).map((row, i) =>
            row.map((entry, j) => (j < i ? entry : Number(i === j))),
          ),
        ),
      ),
    ),
  ],
};
