// Functions that a translation to Macaulay2 may have to start with, for what Singular has and Macaulay2 lacks.
import { definitionsIn } from "../preamble.js";

const FUNCTIONS = `
-- a/b, rounded towards zero
truncatedQuotient = (a, b) -> if a < 0 then -((-a) // b) else a // b;

-- L with x at position i; a list that is too short grows, as in Singular
withEntry = (L, i, x, filler) -> replace(i, x, L | toList(max(0, i + 1 - #L):filler));

withMatrixEntry = (M, i, j, x) -> (N := mutableMatrix M; N_(i,j) = x; matrix N);

-- the entries row by row, and then zeros
filledMatrix = (R, m, n, L) -> matrix(R, table(m, n, (i, j) -> if i*n + j < #L then L#(i*n + j) else 0));

-- matrices side by side, whatever their degrees; shorter columns get zeros
joinColumns = L -> (
    (R, n) := (ring first L, max apply(L, numrows));
    fold((A, B) -> A | B, apply(L, M -> map(R^n, R^(numcols M), (i, j) -> if i < numrows M then M_(i,j) else 0))));

totalDegree = f -> if f == 0 then -1 else first degree f;

jet = (f, d) -> sum(select(terms f, t -> sum first exponents t <= d)) + 0_(ring f);

monic = f -> if f == 0 then f else f*(1/leadCoefficient f);

-- 1: make monic, 2: drop zeros, 4: replace repeats by 0, 8: replace multiples by 0
simplify = (I, flags) -> (
    L := if flags & 1 != 0 then apply(I_*, monic) else I_*;
    key := if flags & 8 != 0 then monic else identity;
    if flags & 12 != 0 then L = apply(#L, i -> if any(i, j -> key L#j == key L#i) then 0*L#i else L#i);
    if flags & 2 != 0 then L = select(L, f -> f != 0);
    ideal matrix(ring I, {L}));

-- generators of which no leading term divides another
interred = I -> (
    L := select(I_*, f -> f != 0);
    divides := (f, g) -> leadMonomial g % leadMonomial f == 0;
    while (pair := select(1, toList((0,0)..(#L - 1, #L - 1)), (i, j) -> i != j and divides(L#i, L#j)); #pair > 0) do (
        (i, j) := first pair;
        L = select(replace(j, L#j - (leadTerm L#j // leadTerm L#i)*L#i, L), f -> f != 0));
    ideal matrix(ring I, {sort L}));

-- the factors and their exponents; with 0, the constant comes first
factorize = (f, mode) -> (
    factors := select(apply(toList factor f, toList), p -> #support p#0 > 0);
    if mode == 0 then factors = prepend({f // product(factors, p -> p#0^(p#1)), 1}, factors);
    {ideal apply(factors, first), apply(factors, last)});

-- the leading ideal, with the relations of the ring, in a ring with the standard grading and a global order
leadIdeal = I -> (
    P := ring presentation ring I;
    M := leadTerm gens gb(ideal lift(gens I, P) + ideal presentation ring I);
    S := (coefficientRing P)(monoid[gens P]);
    ideal (map(S, P, vars S)) M);

-- the dimension of the quotient by I as a vector space, or -1
vdim = I -> (L := leadIdeal I; if dim L > 0 then -1 else degree L);

-- the coefficients of a polynomial in one variable, followed by a 0
coefficientList = h -> append(apply(1 + max flatten exponents h, i -> coefficient((ring h)_0^i, h)), 0);

-- r! times the Hilbert polynomial, of degree r, as its coefficients
hilbPoly = I -> (
    p := hilbertPolynomial(I, Projective => false);
    r := max(0, dim I - 1);
    apply(r + 1, i -> lift(r! * coefficient((ring p)_0^i, p), ZZ)));

-- the ideal with the same generators, in a ring with a global order
globalized = I -> (
    R := ring I;
    if not R#?"global" then R#"global" = (coefficientRing R)(monoid[gens R]);
    sub(I, R#"global"));

-- the largest independent sets of variables, as lists of 0 and 1
indepSets = I -> apply(independentSets leadIdeal I, m -> first exponents m);

cyclic = (R, n) -> ideal append(
    apply(toList(1..n - 1), k -> sum(n, i -> product(k, j -> R_((i + j) % n)))), product(n, i -> R_i) - 1);

-- the saturation, and the number of quotients that it takes
sat = (I, J) -> (k := 0; while (K := I : J; K != I) do (I = K; k = k + 1); {I, k});

-- the object with the i-th variable of its ring replaced by the i-th of S
fetch = (S, x) -> (map(S, ring x, apply(numgens ring x, i -> if i < numgens S then S_i else 0_S))) x;

-- the equidimensional parts, by rising dimension
equidim = I -> (
    Q := primaryDecomposition I;
    apply(sort unique apply(Q, dim), d -> intersect select(Q, q -> dim q == d)));

-- where a component is singular, or components of different dimensions meet
slocus = I -> (
    E := if numgens I == codim I then {I} else equidim I;
    intersect(apply(E, J -> J + minors(codim J, jacobian J)) | apply(subsets(E, 2), sum)));

-- for a prime P: the map f onto the normalization, and an element c and an ideal U with normalization U/c
normalizeDomain = P -> (
    R := ring P;
    A := R/P;
    integralClosure(A, Variable => local w);
    f := icMap A * map(A, R);
    c := first select((minors(codim P, jacobian P))_*, g -> g % P != 0);
    U := preimage(f, ideal f c);
    use R;
    (f, c, U));

-- the length of a module, or -1
finiteLength = M -> if dim M > 0 then -1 else if M == 0 then 0 else numcols basis M;

-- as Singular's: rings that hold "norid" and "normap", modules whose last generator is the denominator, and deltas
normal = I -> (
    primes := minimalPrimes I;
    parts := apply(primes, normalizeDomain);
    rings := apply(parts, (f, c, U) -> (
        (B, g) := flattenRing target f;
        S := newRing(ring presentation B, Degrees => toList(numgens B:1), MonomialOrder => GRevLex);
        toS := map(S, ring presentation B, vars S);
        S#"norid" = toS ideal presentation B;
        S#"normap" = toS ideal lift(g f vars ring I, ring presentation B);
        S));
    deltas := apply(primes, parts, (P, part) -> finiteLength((part#2 + P)/(P + ideal part#1)));
    modules := apply(primes, parts, (P, part) -> (
        trivial := P + ideal part#1;
        ideal append(select((part#2)_*, u -> u % trivial != 0), part#1)));
    meetings := apply(toList(1..#primes - 1), i -> finiteLength comodule(primes#i + intersect take(primes, i)));
    use ring I;
    {rings, modules, {deltas, if member(-1, deltas | meetings) then -1 else sum(deltas | meetings)}});

normalConductor = I -> (
    primes := minimalPrimes I;
    intersect apply(primes, P -> (
        (f, c, U) := normalizeDomain P;
        others := intersect append(delete(P, primes), ideal 1_(ring I));
        (c*others + P) : U)));

-- the delta invariant of a reduced plane curve at the origin: the colength of its conductor there
localDelta = I -> (C := normalConductor globalized I; d := degree C - degree saturate C; use ring I; d);

-- as Singular's: the rings from A = R/I to its normalization, each Hom(J, J) of the last, and then delta
primeClosure = (R, I) -> (
    delta := (normal I)#2#1;
    R#"ker" = I;
    tower := {R};
    A := R/I;
    while not isNormal A do (
        J := trim radical sub(ideal singularLocus A, A);
        P := ring presentation (A = first flattenRing target first idealizer(J, J_0, Variable => local w, Index => #tower));
        P#"ker" = ideal A;
        tower = append(tower, P));
    use R;
    append(tower, delta));

-- of an irreducible affine curve, or a projective one: the arithmetic genus of the closure, less the deltas
geometricGenus = I -> (
    R := ring I;
    S := (coefficientRing R)(monoid[Variables => numgens R + (if dim I == 1 then 1 else 0)]);
    C := (map(S, R, take(gens S, numgens R))) ideal gens gb I;
    if dim I == 1 then C = saturate(ideal homogenize(gens C, last gens S), last gens S);
    deltas := apply(numgens S, i -> (
        chart := (coefficientRing R)(monoid[Variables => numgens S - 1]);
        P := (map(chart, S, insert(i, 1_chart, gens chart))) C;
        if P == 1 then 0 else (
            (f, c, U) := normalizeDomain P;
            unseen := J -> degree J - degree saturate(J, ideal matrix(chart, {take(gens chart, i)}));
            if i == 0 then degree(P + ideal c) - degree(P + U) else unseen(P + ideal c) - unseen(P + U))));
    use R;
    genus C - sum deltas);

-- as Singular's ReesAlgebra: a ring that holds the relations "ker", and R[t] with their images "mapI"
reesRings = I -> (
    R := ring I;
    line := (coefficientRing R)(monoid[gens R, local t]);
    S := (coefficientRing R)(monoid[gens R, (local U)_1..(local U)_(numgens I)]);
    line#"mapI" = ideal(drop(gens line, -1) | apply((sub(I, line))_*, f -> f*last gens line));
    S#"ker" = ker map(line, S, gens line#"mapI");
    {S, line});`;

export const PROVISIONS = definitionsIn(FUNCTIONS, /^(\w+) =/m);
