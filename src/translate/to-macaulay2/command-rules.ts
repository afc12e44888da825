// Singular's operators, commands and library procedures in Macaulay2. `$R` is the basering, and `$K` its coefficients.
import type { Code } from "../code.js";
import { isPolynomialRing, isSinglyGraded, isStandardGraded, rule } from "../rules.js";
import type { Ring } from "../types.js";

const areNatural = (_: unknown, args: readonly Code[]) => args.every(({ isNatural }) => isNatural);
const secondIs = (...values: number[]) => ({
  when: (_: unknown, args: readonly Code[]) => values.includes(Number(args[1].constant)),
});
const isGlobal = (ring: Ring | undefined) => !ring?.isLocal;

const BASIS = { note: "Macaulay2 finds a Groebner basis by itself when it needs one, so `std` can go." };
const GLOBAL = { when: isGlobal };
const GRADED = { when: (ring: Ring | undefined) => isStandardGraded(ring) && isGlobal(ring) };
const WEIGHTED = { when: isSinglyGraded };
const COMPONENTS = { ...GLOBAL, caveat: "The two systems list components and factors in different orders." };
const PRESENTED = {
  note: "A Singular module is the matrix of its generators here; as a presentation it stands for `coker`.",
};
const SCALAR = "int|bigint|number|poly";

export const OPERATOR_RULES = [
  rule("+ -(int, int): int", "$1 $0 $2", { when: (_, args) => args.every(({ type }) => type.kind !== "bigint") }),
  rule("*(int, int): int", "$1*$2", { when: (_, args) => args.every(({ type }) => type.kind !== "bigint") }),
  ...["bigint", "number", "poly"].flatMap((kind, k, kinds) => {
    const operand = [kind, "int", ...kinds.slice(0, k)].join("|");
    return [
      rule(`+ -(${operand}, ${operand}): ${kind}`, "$1 $0 $2"),
      rule(`*(${operand}, ${operand}): ${kind}`, "$1*$2"),
    ];
  }),
  rule(`negate(${SCALAR}|matrix|vector|intvec): $1`, "-$1"),
  rule(`^(${SCALAR}|ideal, int): $1`, "$1^$2"),
  rule("div /(int, int): natural", "$1 // $2", { when: areNatural }),
  rule("mod(int, int): natural", "$1 % $2", { when: areNatural }),
  rule("div /(int, int): int", "truncatedQuotient($1, $2)", {
    note: "Singular rounds the quotient of two ints towards zero.",
  }),
  rule("mod(int, int): int", "$1 - $2*truncatedQuotient($1, $2)"),
  rule("div /(bigint|int, bigint|int): bigint", "$1 // $2"),
  rule("mod(bigint|int, bigint|int): bigint", "$1 % $2"),
  rule("/(number|int|bigint, number|int|bigint): number", "$1/$2", { when: (ring) => ring?.coefficients !== "ZZ" }),
  rule("/(poly, number|int|bigint): poly", "$1*(1/$2)", { when: (ring) => ring?.coefficients !== "ZZ" }),
  rule("/ div(poly, poly): poly", "$1 // $2", GLOBAL),
  rule("mod(poly, poly): poly", "$1 % $2", GLOBAL),
  rule("== !=(bool, bool): bool", "$1 $0 $2"),
  rule(`== !=(${SCALAR}, ${SCALAR}): bool`, "$1 $0 $2"),
  rule("== != < <= > >=(string, string): bool", "$1 $0 $2"),
  rule("== !=(intvec, intvec): bool", "$1 $0 $2"),
  rule("== !=(matrix|vector, int): bool", "$1 $0 0", secondIs(0)),
  rule("== !=(matrix|vector, matrix|vector): bool", "entries $1 $0 entries $2"),
  rule("< <= > >=(int|bigint, int|bigint): bool", "$1 $0 $2"),
  rule("< <= > >=(number, number): bool", "$1 $0 $2", { when: (ring) => ring?.coefficients === "QQ" }),
  rule("< <= > >=(poly, poly): bool", "leadMonomial $1 $0 leadMonomial $2"),
  rule("+(string, string): string", "$1 | $2"),
  rule("+ -(intvec, intvec): intvec", "$1 $0 $2"),
  rule("*(int, intvec): intvec", "$1*$2"),
  rule("*(intvec, int): intvec", "$2*$1"),
  rule(":(int, int): intvec", "toList($2:$1)"),
  rule("+(ideal, ideal): ideal", "$1 + $2"),
  rule("*(ideal|poly, ideal|poly): ideal", "$1*$2"),
  rule("+ -(matrix, matrix): $1", "$1 $0 $2"),
  rule("+ -(vector, vector): vector", "$1 $0 $2"),
  rule(`+ -(matrix, ${SCALAR}): $1`, "$1 $0 $2*id_(target $1)"),
  rule("+(submodule, submodule): submodule", "joinColumns {$1, $2}"),
  rule(`*(matrix|vector, ${SCALAR}): $1`, "$1*$2"),
  rule(`*(${SCALAR}, matrix|vector): $2`, "$1*$2"),
  rule("*(matrix, matrix): $1", "$1*$2"),
  rule("*(matrix, vector|submodule): matrix", "$1*$2"),
  rule("*(ideal, ideal): ideal", "$1*$2"),
];

export const COMMAND_RULES = [
  rule("gcd(int, int): natural", "gcd($1, $2)"),
  rule("gcd(bigint|int, bigint|int): bigint", "gcd($1, $2)"),
  rule("lcm(int, int): natural", "lcm($1, $2)"),
  rule("max min(int, int): int", "$0($1, $2)"),
  rule("absValue(int|bigint|number): $1", "abs $1"),
  rule("factorial(int): bigint", "$1!"),
  rule("binomial(int, int): bigint", "binomial($1, $2)"),
  rule("extgcd(int, int): [int int int]", "prepend(gcd($1, $2), gcdCoefficients($1, $2)_{1, 2})"),
  rule("prime(int): natural", "first select(reverse toList(2..max(2, $1)), isPrime)"),
  rule("sum product(intvec): int", "$0 $1"),
  rule("sum product(ideal): poly", "$0 $1_*"),
  rule("numerator denominator(number): number", "promote($0 $1, $K)"),
  rule("size(list|intvec|string): natural", "#$1"),
  rule("delete(list, int): $1", "drop($1, {$2 - 1, $2 - 1})"),
  rule("ERROR(string): nothing", "error $1"),

  rule("nvars(ring): natural", "numgens $1"),
  rule("char(ring): natural", "char $1"),
  rule("rvar(poly): natural", "index $1 + 1"),
  rule("maxideal(int): ideal", "ideal vars $R", { when: (_, [power]) => power.constant === 1n }),
  rule("maxideal(int): ideal", "(ideal vars $R)^$1"),
  rule("size(poly): natural", "size $1"),
  rule("deg(poly): int", "totalDegree $1", WEIGHTED),
  rule("ord(poly): int", "totalDegree leadTerm $1", WEIGHTED),
  rule("lead(poly): poly", "leadTerm $1"),
  rule("leadmonom(poly): poly", "leadMonomial $1"),
  rule("leadcoef(poly): number", "leadCoefficient $1"),
  rule("leadexp(poly): intvec", "first exponents leadMonomial $1"),
  rule("cleardenom(poly): poly", "(gens gb ideal $1)_(0,0)", {
    when: (ring) => isGlobal(ring) && isPolynomialRing(ring),
  }),
  rule("diff(poly|matrix, poly): $1", "diff($2, $1)"),
  rule("diff(ideal, poly): ideal", "ideal diff($2, gens $1)"),
  rule("jet(poly, int): poly", "jet($1, $2)"),
  rule("jet(ideal, int): ideal", "ideal apply($1_*, f' -> jet(f', $2))"),
  rule("homog(poly|ideal): bool", "isHomogeneous $1", WEIGHTED),
  rule("homog(poly, poly): poly", "homogenize($1, $2)", WEIGHTED),
  rule("homog(ideal, poly): ideal", "ideal apply($1_*, f' -> homogenize(f', $2))", WEIGHTED),
  rule("gcd lcm(poly, poly): poly", "$0($1, $2)", { caveat: "A gcd is unique only up to a constant factor." }),
  rule("resultant(poly, poly, poly): poly", "resultant($1, $2, $3)"),
  rule("factorize(poly): [ideal intvec]", "factorize($1, 0)", COMPONENTS),
  rule("factorize(poly, int): ideal", "first factorize($1, 2)", { ...COMPONENTS, ...secondIs(1) }),
  rule("factorize(poly, int): [ideal intvec]", "factorize($1, $2)", { ...COMPONENTS, ...secondIs(0, 2) }),
  rule("variables(poly|ideal): ideal", "ideal support $1"),

  rule("size(ideal): natural", "numgens $1", {
    when: (_, [I]) => ["std", "kbase", "minbase"].includes(I.origin?.name ?? ""),
  }),
  rule("size(ideal): natural", "numcols compress gens $1", {
    note: "`size` leaves out zeros, and `numgens` does not.",
  }),
  rule("ncols(ideal): natural", "numgens $1"),
  rule("std groebner slimgb stdfglm stdhilb sba modStd(ideal): ideal", "ideal gens gb $1", {
    note: "`gb` gives the reduced basis, as `std` does with `option(redSB)`.",
  }),
  rule("interred(ideal): ideal", "interred $1", GLOBAL),
  rule("lead(ideal): ideal", "ideal apply($1_*, leadTerm)"),
  rule("reduce NF(poly, ideal): poly", "$1 % $2", BASIS),
  rule("reduce NF(ideal, ideal): ideal", "ideal(gens $1 % $2)", BASIS),
  rule("dim(ideal): int", "dim $1", { ...BASIS, ...GLOBAL }),
  rule("dim(ideal): int", "dim leadIdeal $1"),
  rule("mult multiplicity(ideal): natural", "degree $1", {
    ...GRADED,
    note: "The multiplicity of R/I is its `degree`.",
  }),
  rule("mult multiplicity(ideal): natural", "degree leadIdeal $1"),
  rule("vdim(ideal): int", "vdim $1"),
  rule("kbase(ideal): ideal", "ideal sub(basis comodule leadIdeal $1, $R)"),
  rule("kbase(ideal, int): ideal", "ideal sub(cover basis($2, comodule leadIdeal $1), $R)"),
  rule("degree(ideal): sequence", "(dim $1 - 1, degree $1)", {
    ...GRADED,
    caveat: "`degree` prints a text; this gives the projective dimension and the degree.",
  }),
  rule("hilb(ideal): series", "reduceHilbert hilbertSeries $1", GRADED),
  rule("hilb(ideal, int): intvec", "coefficientList poincare leadIdeal $1", secondIs(1)),
  rule(
    "hilb(ideal, int): intvec",
    "coefficientList value numerator reduceHilbert hilbertSeries leadIdeal $1",
    secondIs(2),
  ),
  rule("minbase(ideal): ideal", "trim $1", GLOBAL),
  rule("mstd(ideal): [ideal ideal]", "{ideal gens gb $1, trim $1}", GLOBAL),
  rule("simplify(ideal, int): ideal", "ideal compress gens $1", secondIs(2)),
  rule("simplify(ideal, int): ideal", "simplify($1, $2)", { when: (_, args) => (args[1].constant ?? 16n) < 16n }),
  rule("normalize(poly): poly", "monic $1"),
  rule("normalize(ideal): ideal", "ideal apply($1_*, monic)"),
  rule("quotient(ideal, ideal): ideal", "$1 : $2", GLOBAL),
  rule("sat(ideal, ideal): [ideal int]", "sat($1, $2)", {
    ...GLOBAL,
    note: "`saturate` gives the ideal alone, without the exponent.",
  }),
  rule("eliminate(ideal, poly): ideal", "eliminate(support $2, $1)", {
    ...GLOBAL,
    note: "`eliminate` takes a list of variables.",
  }),
  rule("lift(ideal, ideal): matrix", "gens $2 // gens $1", {
    ...GLOBAL,
    caveat: "The coefficients of a lifting are not unique.",
  }),
  rule(
    "division(ideal, ideal): [matrix ideal matrix]",
    "{gens $1 // gens $2, ideal(gens $1 % $2), id_(source gens $1)}",
    GLOBAL,
  ),
  rule("jacob(poly): ideal", "ideal jacobian ideal $1"),
  rule("jacob(ideal): matrix", "transpose jacobian $1", {
    note: "`jacobian` has a column for each generator, not a row.",
  }),
  rule("milnor(poly): int", "vdim ideal jacobian ideal $1"),
  rule("tjurina(poly): int", "vdim(ideal jacobian ideal $1 + ideal $1)"),
  rule("tangentcone(ideal): ideal", "tangentCone $1", GLOBAL),
  rule("slocus(ideal): ideal", "slocus $1", GLOBAL),

  rule("radical(ideal): ideal", "radical $1", GLOBAL),
  rule("minAssGTZ minAssChar(ideal): list<ideal>", "minimalPrimes $1", COMPONENTS),
  rule(
    "primdecGTZ primdecSY(ideal): list<[ideal ideal]>",
    "apply(primaryDecomposition $1, Q' -> {Q', radical Q'})",
    COMPONENTS,
  ),
  rule("equidimMax(ideal): ideal", "topComponents $1", GLOBAL),
  rule("equiRadical(ideal): ideal", "radical topComponents $1", GLOBAL),
  rule("equidim(ideal): list<ideal>", "equidim $1", GLOBAL),
  rule("normalConductor(ideal): ideal", "normalConductor $1", GLOBAL),
  rule("genus(ideal): int", "geometricGenus $1", { ...GRADED, note: "Macaulay2's `genus` is the arithmetic genus." }),
  rule("normalI(ideal, int): list<ideal>", "{integralClosure $1}", {
    ...secondIs(1),
    note: "`normalI` returns a list: the closures of I, I^2, ...",
  }),
  rule("normalI(ideal, int): list<ideal>", "apply(toList(1..$2), n' -> integralClosure($1, n'))", {
    when: (_, args) => args[1].constant !== 0n,
  }),
  rule("normalI(ideal): list<ideal>", "{integralClosure $1}", {
    caveat: "`normalI(I)` may go on to the closures of some powers of I; this gives that of I alone.",
  }),

  rule("nrows(matrix|submodule|vector): natural", "numrows $1"),
  rule("ncols(matrix|submodule): natural", "numcols $1"),
  rule("nrows(intvec): natural", "#$1"),
  rule("transpose(matrix|submodule): $1", "transpose $1"),
  rule("det trace(matrix): int", "$0 $1", { when: (_, [matrix]) => matrix.type.scalars === "ZZ" }),
  rule("det trace(matrix): poly", "$0 $1"),
  rule("rank mat_rk(matrix): natural", "rank $1"),
  rule("inverse(matrix): matrix", "inverse $1"),
  rule("power(matrix, int): matrix", "$1^$2"),
  rule("minor(matrix, int): ideal", "minors($2, $1)"),
  rule("concat(matrix, matrix): matrix", "joinColumns {$1, $2}"),
  rule("dsum(matrix, matrix): matrix", "$1 ++ $2"),
  rule("tensor(matrix, matrix): matrix", "$1 ** $2"),
  rule("unitmat(int): matrix", "id_($R^$1)"),
  rule("diag(poly, int): matrix", "$1*id_($R^$2)"),
  rule("submat(matrix, intvec, intvec): matrix", "submatrix($1, apply($2, i' -> i' - 1), apply($3, j' -> j' - 1))"),
  rule("freemodule(int): submodule", "id_($R^$1)"),
  rule("size(submodule): natural", "numcols compress $1"),
  rule("syz(submodule): submodule", "syz $1", {
    caveat: "The two systems may choose different generators of the syzygies.",
  }),
  rule("std groebner slimgb(submodule): submodule", "gens gb $1", PRESENTED),
  rule("reduce NF(vector|submodule, submodule): $1", "$1 % $2"),
  rule("dim(submodule): int", "dim coker $1", { ...PRESENTED, ...GLOBAL }),
  rule("mult(submodule): natural", "degree coker $1", GRADED),
  rule("vdim(submodule): int", "if dim coker $1 > 0 then -1 else degree coker $1", GRADED),
  rule("modulo(submodule, submodule): submodule", "modulo($1, $2)"),
  rule("prune(submodule): submodule", "presentation prune coker $1", PRESENTED),
  rule("minbase(submodule): submodule", "mingens image $1"),
  rule("Ann(submodule): ideal", "ann coker $1", PRESENTED),
  rule("quotient(submodule, submodule): ideal", "ann coker modulo($2, $1)"),
  rule("lift(submodule, submodule): matrix", "$2 // $1"),
  rule("Hom(submodule, submodule): submodule", "presentation Hom(coker $1, coker $2)", PRESENTED),
  rule("Ext_R(int, submodule): submodule", "presentation Ext^$1(coker $2, $R^1)", PRESENTED),
  rule("Ext(int, submodule, submodule): submodule", "presentation Ext^$1(coker $2, coker $3)", PRESENTED),
  rule("Tor(int, submodule, submodule): submodule", "presentation Tor_$1(coker $2, coker $3)", PRESENTED),
  rule("depth(submodule): natural", "numgens $R - pdim coker $1", GRADED),
  rule("mres res sres nres lres fres(ideal, int): resolution", "res $1", {
    ...secondIs(0),
    caveat: "Macaulay2's resolution is the minimal one.",
  }),
  rule("mres res nres(ideal, int): resolution", "res($1, LengthLimit => $2)"),
  rule("mres res sres nres(submodule, int): resolution", "res coker $1", secondIs(0)),
  rule("minres(resolution): resolution", "$1"),
  rule("betti(resolution): betti", "betti $1"),
  rule("ncols(betti): natural", "pdim $1 + 1"),
  rule("regularity(resolution): int", "regularity $1 + 1"),
];
