import type { Coefficient } from "../../../../algebra/coefficients/domain.js";
import { QQ } from "../../../../algebra/coefficients/rationals.js";
import { gcdOfAll } from "../../../../algebra/factorization/gcd.js";
import { adjugate, determinant } from "../../../../algebra/modules/determinants.js";
import { echelonForm } from "../../../../algebra/modules/echelon.js";
import { GradedMatrix } from "../../../../algebra/modules/graded-matrix.js";
import { solveLinear } from "../../../../algebra/modules/linear-algebra.js";
import { Matrix } from "../../../../algebra/modules/matrix.js";
import { diagonalizeForm, orthogonalBasis } from "../../../../algebra/modules/quadratic-forms.js";
import { type Elimination, eliminateRows, overConstant } from "../../../../algebra/modules/row-operations.js";
import {
  adjugateCoefficients,
  characteristicCoefficients,
  type Eigenvalue,
  eigenvalueIndex,
  eigenvalues,
  hessenbergForm,
  jordanBlock,
  jordanChains,
} from "../../../../algebra/modules/similarity.js";
import { inverse } from "../../../../algebra/modules/spans.js";
import { divideExactly } from "../../../../algebra/polynomials/division.js";
import { range } from "../../../../algebra/polynomials/order.js";
import type { Polynomial } from "../../../../algebra/polynomials/polynomial.js";
import { entriesOf, lastComponent } from "../../../../algebra/polynomials/vectors.js";
import { ScriptError } from "../../../errors.js";
import { PLANE } from "../../builtins/arguments.js";
import { type Library, on } from "../../declaration.js";
import { toText } from "../../printing/display.js";
import type { Session } from "../../session.js";
import { convert } from "../../values/conversions.js";
import { IdealValue, IntVec, ListValue, ModuleValue, NONE, NumberValue } from "../../values/values.js";
import { call, compare, declarer } from "./commands.js";
import { padded } from "./matrix.js";

const declare = declarer(`${PLANE} matrix A[2][2] = 2, 1, 1, 2;`);

function square(A: Matrix): Matrix {
  if (A.rowCount !== A.columnCount) throw new ScriptError("expected a square matrix");
  return A;
}

function constant(A: Matrix): Matrix {
  if (!A.isConstant) throw new ScriptError("expected a matrix of constants");
  return A;
}

function symmetric(A: Matrix): Matrix {
  if (!square(A).equals(A.transpose())) throw new ScriptError("expected a symmetric matrix");
  return constant(A);
}

function compareConstants(f: Polynomial, g: Polynomial, session: Session): number {
  if (!f.isConstant || !g.isConstant) return f.degree() - g.degree();
  return compare(convert(call(session, "number", f), "number", session), call(session, "number", g), session);
}

function invert(A: Matrix, session: Session): Matrix {
  const result = inverse(GradedMatrix.of(session.ring.affine, square(A)));
  if (result) return result.entries;
  session.warn("matrix is not invertible");
  return Matrix.zero(A.ring, 1, 1);
}

/** B and the least p with B A = p, up to a unit. */
function inverseWithDenominator(A: Matrix, session: Session): ListValue {
  const [adjoint, scale] = [adjugate(square(A)), determinant(A)];
  if (scale.isZero) throw new ScriptError("matrix is not invertible");
  const common = gcdOfAll([scale, ...adjoint.columns.flat()]);
  const denominator = divideExactly(scale, common);
  const unit = denominator.isConstant ? denominator : session.ambient.integer(1);
  return new ListValue([
    adjoint.map((f) => overConstant(divideExactly(f, common), unit)),
    overConstant(denominator, unit),
  ]);
}

function characteristic(A: Matrix, name: string | undefined, { ambient }: Session): Polynomial {
  const index = name === undefined ? ambient.variableCount - 1 : ambient.variables.indexOf(name);
  if (index < 0) throw new ScriptError(`\`${name}\` is not a variable of the basering`);
  if (A.columns.flat().some((f) => f.degreeIn(index) > 0))
    throw new ScriptError(`the matrix must not contain the variable \`${ambient.variables[index]}\``);
  return characteristicCoefficients(square(A)).reduceRight((sum, c) => sum.multiply(ambient.variable(index)).add(c));
}

const factors = ({ permutation, lower, echelon, rank }: Elimination) =>
  new ListValue([permutation, lower, echelon, rank]);

function eliminateByLargest(A: Matrix, session: Session): Elimination {
  const { ring } = A;
  const squared = (c: Coefficient) => new NumberValue(ring, ring.domain.multiply(c, c));
  return eliminateRows(constant(A), (a, b) => compare(squared(a), squared(b), session) > 0);
}

function lowerDiagonalUpper(A: Matrix): ListValue {
  const { permutation, lower, echelon, rank } = eliminateRows(constant(square(A)));
  if (rank < A.rowCount) throw new ScriptError("matrix is not invertible");
  const diagonal = echelon.map((f, i, j) => (i === j ? f : A.ring.zero));
  return new ListValue([permutation, lower, diagonal, echelon.map((f, i) => overConstant(f, echelon.at(i, i)))]);
}

function isPositiveDefinite(A: Matrix, session: Session): boolean {
  if (A.ring.domain !== QQ) throw new ScriptError("definiteness needs rational coefficients");
  return diagonalizeForm(symmetric(A)).columns.every(
    (column, j) => compareConstants(column[j], A.ring.zero, session) > 0,
  );
}

function solve(A: Matrix, B: Matrix): Matrix {
  if (A.rowCount !== B.rowCount) throw new ScriptError("the matrices must have the same number of rows");
  const solution = solveLinear(A.ring.domain, constant(A).scalars(), constant(B).scalars(), A.columnCount);
  if (!solution) throw new ScriptError("the system has no solution");
  return Matrix.fromScalars(A.ring, solution, B.columnCount);
}

function spectrum(A: Matrix, session: Session): Eigenvalue[] {
  return eigenvalues(constant(square(A))).sort((a, b) => compareConstants(a.value, b.value, session));
}

function spectrumList(values: readonly Eigenvalue[], { ambient }: Session): ListValue {
  return new ListValue([
    new IdealValue(
      ambient,
      values.map(({ value }) => value),
    ),
    new IntVec(values.map(({ multiplicity }) => multiplicity)),
  ]);
}

/** The pairs of an ideal and an intvec; without the intvec, each value counts once. */
function readSpectrum({ items: [values = NONE, counts] }: ListValue, session: Session): Eigenvalue[] {
  const multiplicities = counts === undefined ? [] : convert(counts, "intvec", session).entries;
  return convert(values, "ideal", session).generators.map((value, k) => ({
    value,
    multiplicity: multiplicities[k] ?? 1,
  }));
}

function normalSpectrum(list: ListValue, session: Session): ListValue {
  const merged: Eigenvalue[] = [];
  for (const { value, multiplicity } of readSpectrum(list, session).sort((a, b) =>
    compareConstants(a.value, b.value, session),
  )) {
    const earlier = merged.at(-1)?.value.equals(value) ? merged.pop() : undefined;
    merged.push({ value, multiplicity: multiplicity + (earlier?.multiplicity ?? 0) });
  }
  return spectrumList(
    merged.filter(({ multiplicity }) => multiplicity !== 0),
    session,
  );
}

function jordanData(A: Matrix, session: Session): ListValue {
  const blocks = spectrum(A, session).flatMap((eigenvalue) => {
    const sizes = jordanChains(A, eigenvalue).map((chain) => chain.columnCount);
    return [...new Set(sizes)].map((size) => ({
      value: eigenvalue.value,
      size,
      count: sizes.filter((other) => other === size).length,
    }));
  });
  return new ListValue([
    new IdealValue(
      A.ring,
      blocks.map(({ value }) => value),
    ),
    new IntVec(blocks.map(({ size }) => size)),
    new IntVec(blocks.map(({ count }) => count)),
  ]);
}

function jordanMatrix({ items: [values = NONE, sizes = NONE, counts = NONE] }: ListValue, session: Session): Matrix {
  const { generators } = convert(values, "ideal", session);
  const [size, count] = [sizes, counts].map((numbers) => convert(numbers, "intvec", session).entries);
  if (size.length !== generators.length || count.length !== generators.length)
    throw new ScriptError("expected one size and one multiplicity for each eigenvalue");
  return Matrix.directSum(
    session.ambient,
    generators.flatMap((value, k) => range(count[k]).map(() => jordanBlock(value, size[k]))),
  );
}

function jordanBasis(A: Matrix, session: Session): ListValue {
  const chains = spectrum(A, session).flatMap((eigenvalue) => jordanChains(A, eigenvalue));
  const weights = chains.flatMap(({ columnCount: size }) => range(size).map((k) => size - 1 - 2 * k));
  return new ListValue([ModuleValue.of(chains.reduce((basis, chain) => basis.beside(chain))), new IntVec(weights)]);
}

/** 1 or 0; -1 where that depends on eigenvalues outside the field. */
function diagonalizability(A: Matrix, session: Session): number {
  const values = spectrum(A, session);
  if (values.some(({ value }) => !value.isConstant)) return -1;
  return Number(values.every((eigenvalue) => eigenvalueIndex(A, eigenvalue) === 1));
}

export const linalgLibrary: Library = {
  name: "linalg",
  procedures: [
    declare(
      "inverse",
      "The inverse over the basering; where there is none, a warning and a zero matrix.",
      "A",
      on(["matrix", "def?"], (A, _method, session) => invert(A, session)),
    ),
    declare(
      "inverse_B",
      "A matrix B and a polynomial p such that B A is p times the identity.",
      "A",
      on(
        ["matrix"],
        (A) =>
          new ListValue([adjugateCoefficients(square(A))[0].map((f) => f.negate()), characteristicCoefficients(A)[0]]),
      ),
    ),
    declare(
      "inverse_L",
      "A matrix B and the least polynomial p such that B A is p times the identity.",
      "A",
      on(["matrix"], inverseWithDenominator),
    ),
    declare(
      "adjoint",
      "The adjugate matrix.",
      "A",
      on(["matrix"], (A) => adjugate(square(A))),
    ),
    declare(
      "det_B",
      "The determinant.",
      "A",
      on(["matrix"], (A) => determinant(square(A))),
    ),
    declare(
      "busadj",
      "The coefficients of the determinant and of the adjugate of t - A, from the constant ones up.",
      "A",
      on(
        ["matrix"],
        (A) =>
          new ListValue([new ListValue(characteristicCoefficients(square(A))), new ListValue(adjugateCoefficients(A))]),
      ),
    ),
    declare(
      "charpoly",
      "The determinant of t - A, where t is the named variable or else the last.",
      'A, "x"',
      on(["matrix", "string?"], characteristic),
    ),
    declare("charpoly_B", "The same as `charpoly`.", 'A, "x"', on(["matrix", "string?"], characteristic)),
    declare(
      "inner_product",
      "The standard inner product of two vectors.",
      "[x, 1], [y, 2]",
      on(["vector", "vector"], ({ vector: v }, { vector: w }) =>
        v.ring.dot(entriesOf(v), entriesOf(w, lastComponent(v))),
      ),
    ),
    declare(
      "sym_gauss",
      "A diagonal matrix congruent to a symmetric one.",
      "A",
      on(["matrix"], (A) => diagonalizeForm(symmetric(A))),
    ),
    declare(
      "orthogonalize",
      "An orthogonal basis of the span of the columns.",
      "A",
      on(["matrix"], (A) => padded(orthogonalBasis(constant(A)))),
    ),
    declare(
      "diag_test",
      "1 if the matrix is diagonalizable, 0 if not, and -1 if an eigenvalue is outside the field.",
      "A",
      on(["matrix"], diagonalizability),
    ),
    declare(
      "gaussred",
      "P, U, S and the rank, with P A = U S for a permutation P, a lower triangular U and an echelon form S.",
      "A",
      on(["matrix"], (A) => factors(eliminateRows(constant(A)))),
    ),
    declare(
      "gaussred_pivot",
      "As `gaussred`, with pivots of the greatest absolute value.",
      "A",
      on(["matrix"], (A, session) => factors(eliminateByLargest(A, session))),
    ),
    declare(
      "gauss_nf",
      "A row echelon form.",
      "A",
      on(["matrix"], (A) => eliminateRows(constant(A)).echelon),
    ),
    declare(
      "mat_rk",
      "The rank of a constant matrix.",
      "A",
      on(["matrix"], (A) => echelonForm(A.ring.domain, constant(A).scalars()).pivots.length),
    ),
    declare(
      "U_D_O",
      "P, U, D and O with P A = U D O: a permutation, and lower triangular, diagonal and upper triangular matrices.",
      "A",
      on(["matrix"], lowerDiagonalUpper),
    ),
    declare(
      "pos_def",
      "Whether a symmetric rational matrix is positive definite.",
      "A",
      on(["matrix"], isPositiveDefinite),
    ),
    declare("linsolve", "A solution X of A X = B.", "A, unitmat(2)", on(["matrix", "matrix"], solve)),
    declare(
      "hessenberg",
      "A similar matrix that is zero below the subdiagonal.",
      "A",
      on(["matrix"], (A) => hessenbergForm(square(A))),
    ),
    declare(
      "eigenvals",
      "The eigenvalues and their multiplicities.",
      "A",
      on(["matrix"], (A, session) => spectrumList(spectrum(A, session), session)),
    ),
    declare(
      "minipoly",
      "The roots of the minimal polynomial and their multiplicities.",
      "A",
      on(["matrix"], (A, session) =>
        spectrumList(
          spectrum(A, session).map((root) => ({ ...root, multiplicity: eigenvalueIndex(A, root) })),
          session,
        ),
      ),
    ),
    declare(
      "spnf",
      "A spectrum sorted, with equal numbers merged.",
      "list(ideal(2, 1, 2))",
      on(["list"], normalSpectrum),
    ),
    declare(
      "spprint",
      "A spectrum as text.",
      "eigenvals(A)",
      on(["list"], (list, session) =>
        readSpectrum(list, session)
          .map(({ value, multiplicity }) => `(${toText(value, session)},${multiplicity})`)
          .join(","),
      ),
    ),
    declare(
      "jordan",
      "The eigenvalues, sizes and multiplicities of the Jordan blocks.",
      "A",
      on(["matrix"], jordanData),
    ),
    declare(
      "jordanbasis",
      "A basis in which the matrix has Jordan form, and the weights of its vectors.",
      "A",
      on(["matrix"], jordanBasis),
    ),
    declare(
      "jordanmatrix",
      "The Jordan matrix with the given eigenvalues, sizes and multiplicities.",
      "jordan(A)",
      on(["list"], jordanMatrix),
    ),
    declare(
      "jordannf",
      "The Jordan normal form, with its ones below the diagonal.",
      "A",
      on(["matrix"], (A, session) => jordanMatrix(jordanData(A, session), session)),
    ),
  ],
};
