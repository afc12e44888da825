// What a translation to Singular may have to start with: options, libraries, and procedures for what Singular lacks.
import { definitionsIn, type Provisions } from "../preamble.js";

const LIBRARIES = {
  normal: "normal normalConductor",
  reesclos: "normalI",
  primdec: "radical minAssGTZ primdecGTZ equidimMax",
  elim: "sat",
  sing: "tangentcone",
  monomialideal: "irreddecMon",
  homolog: "Hom Ext Tor depth fitting tensorMod",
  linalg: "inverse",
  matrix: "concat dsum power submat unitmat symmat skewmat diag",
  polylib: "hilbPoly normalize",
  general: "factorial binomial absValue product sum",
};

const PROCEDURES = `
// The generators of an ideal, as a list.
proc listOf(ideal I)
{
  list L;
  if (size(I) == 0) { return(L); }
  for (int i = 1; i <= ncols(I); i++) { L[i] = I[i]; }
  return(L);
}

// The ideal that the polynomials or ideals of a list generate.
proc idealOf(list L)
{
  if (size(L) == 0) { return(ideal(0)); }
  return(ideal(L[1..size(L)]));
}

proc rowsOf(matrix M)
{
  list rows, entries; int i, j;
  for (i = 1; i <= nrows(M); i++)
  {
    for (j = 1; j <= ncols(M); j++) { entries[j] = M[i, j]; }
    rows[i] = entries;
  }
  return(rows);
}

proc columnsOf(intmat M)
{
  list columns, entries; int i, j;
  for (j = 1; j <= ncols(M); j++)
  {
    for (i = 1; i <= nrows(M); i++) { entries[i] = M[i, j]; }
    columns[j] = entries;
  }
  return(columns);
}

proc matrixOf(list rows)
{
  matrix M[size(rows)][size(rows[1])]; int i, j;
  for (i = 1; i <= nrows(M); i++)
  {
    for (j = 1; j <= ncols(M); j++) { M[i, j] = rows[i][j]; }
  }
  return(M);
}

// Each entry of N, differentiated by each entry of M.
proc derivatives(matrix M, matrix N)
{
  matrix D[nrows(M)*nrows(N)][ncols(M)*ncols(N)]; int i, j; poly by, f;
  for (i = 0; i < nrows(D); i++)
  {
    for (j = 0; j < ncols(D); j++)
    {
      by = M[i div nrows(N) + 1, j div ncols(N) + 1]; f = N[i mod nrows(N) + 1, j mod ncols(N) + 1];
      D[i + 1, j + 1] = diff(ideal(by), ideal(f))[1, 1];
    }
  }
  return(D);
}

proc rangeOf(int from, int to)
{
  list L;
  for (int i = from; i <= to; i++) { L[i - from + 1] = i; }
  return(L);
}

proc sublist(list L, int from, int to)
{
  list kept;
  for (int i = max(from, 1); i <= min(to, size(L)); i++) { kept[size(kept) + 1] = L[i]; }
  return(kept);
}

proc flattened(list L)
{
  list joined;
  for (int i = 1; i <= size(L); i++) { joined = joined + L[i]; }
  return(joined);
}

proc reversed(list L)
{
  list backwards;
  for (int i = 1; i <= size(L); i++) { backwards[i] = L[size(L) + 1 - i]; }
  return(backwards);
}

// The subsets with k items, in Macaulay2's order.
proc subsetsOf(list L, int k)
{
  list found, smaller; int i, j;
  if (k == 0) { found[1] = list(); return(found); }
  for (i = k; i <= size(L); i++)
  {
    smaller = subsetsOf(sublist(L, 1, i - 1), k - 1);
    for (j = 1; j <= size(smaller); j++) { found[size(found) + 1] = insert(smaller[j], L[i], k - 1); }
  }
  return(found);
}

// Whether a comes before b; lists compare item by item.
proc precedes(def a, def b)
{
  if (typeof(a) != "list") { return(a < b); }
  for (int i = 1; i <= min(size(a), size(b)); i++)
  {
    if (precedes(a[i], b[i])) { return(1); }
    if (precedes(b[i], a[i])) { return(0); }
  }
  return(size(a) < size(b));
}

// Pairs of a value and the number of times that it occurs.
proc tallied(list L)
{
  list counts = sorted(withoutRepeats(L)); int i, j, n;
  for (i = 1; i <= size(counts); i++)
  {
    n = 0;
    for (j = 1; j <= size(L); j++) { n = n + areEqual(counts[i], L[j]); }
    counts[i] = list(counts[i], n);
  }
  return(counts);
}

proc sorted(list L)
{
  list ordered; int i, j;
  for (i = 1; i <= size(L); i++)
  {
    for (j = i - 1; j > 0; j--) { if (!precedes(L[i], ordered[j])) { break; } }
    ordered = insert(ordered, L[i], j);
  }
  return(ordered);
}

// Whether two ideals, or two submodules, are equal.
proc haveSameSpan(def I, def J)
{
  return(size(reduce(I, std(J))) == 0 && size(reduce(J, std(I))) == 0);
}

proc areEqual(def a, def b)
{
  if (typeof(a) == "ideal") { return(haveSameSpan(a, b)); }
  if (typeof(a) == "poly") { return(reduce(a - b, std(0)) == 0); }
  if (typeof(a) != "list") { return(a == b); }
  if (size(a) != size(b)) { return(0); }
  for (int i = 1; i <= size(a); i++) { if (!areEqual(a[i], b[i])) { return(0); } }
  return(1);
}

proc isMember(def a, list L)
{
  for (int i = 1; i <= size(L); i++) { if (areEqual(a, L[i])) { return(1); } }
  return(0);
}

proc withoutRepeats(list L)
{
  list kept;
  for (int i = 1; i <= size(L); i++) { if (!isMember(L[i], kept)) { kept[size(kept) + 1] = L[i]; } }
  return(kept);
}

// a*L + b*M, item by item.
proc combination(int a, list L, int b, list M)
{
  for (int i = 1; i <= size(L); i++) { L[i] = a*L[i] + b*M[i]; }
  return(L);
}

proc exponentsOf(poly f)
{
  list L;
  for (int i = 1; i <= size(f); i++) { L[i] = columnsOf(intmat(leadexp(f[i])))[1]; }
  return(L);
}

// The intersection of the primary components of I that lie in P.
proc localized(ideal I, ideal P)
{
  list L = primdecGTZ(I); ideal kept = 1;
  for (int i = 1; i <= size(L); i++) { if (size(reduce(L[i][2], std(P))) == 0) { kept = intersect(kept, L[i][1]); } }
  return(kept);
}

// A basis of the part of degree d of a homogeneous ideal.
proc idealBasis(ideal I, int d)
{
  return(simplify(jet(std(intersect(I, maxideal(d))), d), 2));
}

// The largest independent sets of variables, each as their product.
proc independentMonomials(ideal I)
{
  list L = indepSet(std(I), 0);
  for (int i = 1; i <= size(L); i++) { L[i] = monomial(L[i]); }
  return(L);
}

proc termsOf(poly f)
{
  list L;
  for (int i = 1; i <= size(f); i++) { L[i] = f[i]; }
  return(L);
}

// Pairs of a factor and its exponent; a constant other than 1 comes last.
proc factorsOf(poly f)
{
  list F = factorize(f); list L;
  for (int i = 2; i <= ncols(F[1]); i++) { L[i - 1] = list(F[1][i], F[2][i]); }
  if (F[1][1] != 1) { L[size(L) + 1] = list(F[1][1], 1); }
  return(L);
}

proc degreesOf(ideal I)
{
  list L;
  for (int i = 1; i <= ncols(I); i++) { L[i] = list(deg(I[i])); }
  return(L);
}

// n variables, starting with v.
proc variablesFrom(poly v, int n)
{
  ideal I;
  for (int i = 1; i <= n; i++) { I[i] = var(rvar(v) + i - 1); }
  return(I);
}

// Generators of which none is redundant.
proc trimmed(def I)
{
  if (homog(I)) { return(minbase(I)); }
  def others = I;
  for (int i = ncols(I); i >= 1; i--)
  {
    others = I; others[i] = 0;
    if (reduce(I[i], std(others)) == 0) { I = others; }
  }
  return(simplify(I, 2));
}

// A smaller presentation of the same module.
proc pruned(module M)
{
  if (dim(std(M)) < 0) { return(freemodule(1)); }
  return(prune(M));
}

// The ideal of the homogeneous coordinate ring of the curve with these exponents.
proc monomialCurve(intvec exponents)
{
  def R = basering; int top, i;
  for (i = 1; i <= size(exponents); i++) { top = max(top, exponents[i]); }
  ring plane = char(R), (@s, @t), dp;
  ideal images = @s^top; ideal zero;
  for (i = 1; i <= size(exponents); i++) { images[i + 1] = @s^(top - exponents[i])*@t^exponents[i]; }
  setring R;
  return(preimage(plane, images, zero));
}

// The generators that do not involve the first n variables.
proc withoutFirstVariables(ideal I, int n)
{
  intvec weights = 0:nvars(basering); int i;
  for (i = 1; i <= n; i++) { weights[i] = 1; }
  for (i = 1; i <= ncols(I); i++) { if (deg(I[i], weights) > 0) { I[i] = 0; } }
  return(simplify(I, 2));
}

// Whether each generator is homogeneous; the columns of W are the degrees of the variables.
proc isGraded(ideal I, intmat W)
{
  int i, j;
  for (i = 1; i <= ncols(I); i++)
  {
    for (j = 2; j <= size(I[i]); j++) { if (W*leadexp(I[i][j]) != W*leadexp(I[i])) { return(0); } }
  }
  return(1);
}

// The monomials of degree d that are a basis modulo I; the columns of W are the degrees of the variables.
proc gradedBasis(ideal I, list d, intmat W)
{
  if (typeof(d[1]) == "list") { d = d[1]; }
  intvec wanted = d[1..size(d)];
  intvec weights = transpose(W)*(1:nrows(W));
  ideal B = weightKB(std(I), sum(wanted), weights);
  for (int i = 1; i <= ncols(B); i++) { if (intvec(W*leadexp(B[i])) != wanted) { B[i] = 0; } }
  return(simplify(B, 2));
}

// The first n coefficients of the Hilbert series.
proc hilbertValues(ideal I, int n, intvec weights)
{
  intvec values;
  for (int d = 0; d < n; d++) { values[d + 1] = size(weightKB(std(I), d, weights)); }
  return(values);
}

// Divides the numerator of a Hilbert series by 1 - t as often as it goes.
proc withoutFactorsAtOne(intvec h)
{
  int i;
  while (sum(h) == 0 && size(h) > 2)
  {
    for (i = 2; i < size(h); i++) { h[i] = h[i] + h[i - 1]; }
    h = h[1..size(h) - 1];
  }
  return(h);
}

// Macaulay2's degree, for variables with these weights.
proc weightedDegree(ideal I, intvec weights)
{
  return(sum(withoutFactorsAtOne(hilb(std(lead(std(I))), 1, weights))));
}

proc lengthOrDegree(ideal I, intvec weights)
{
  if (dim(std(I)) <= 0) { return(vdim(std(I))); }
  return(int(weightedDegree(I, weights) div product(weights)));
}

proc arithmeticGenus(ideal I)
{
  ideal G = std(I); intvec h = hilb(G, 2); int r = dim(G) - 1; bigint atZero;
  for (int i = r + 2; i <= size(h); i++) { atZero = atZero + h[i]*binomial(i - 2, r); }
  return(int(atZero + (-1)^r*(h[1] - 1)));
}

// Singular gives the unit ideal one component, and Macaulay2 none.
proc properIdeals(list L)
{
  if (dim(std(L[1])) < 0) { return(list()); }
  return(L);
}

// The primary components (k = 1) or their primes (k = 2).
proc components(ideal I, int k)
{
  list L = primdecGTZ(I);
  for (int i = 1; i <= size(L); i++) { L[i] = L[i][k]; }
  return(properIdeals(L));
}

proc isPrimeIdeal(ideal I)
{
  list primes = properIdeals(minAssGTZ(I));
  if (size(primes) != 1) { return(0); }
  return(size(reduce(primes[1], std(I))) == 0);
}

// I with the minors of its Jacobian matrix that have the size of its codimension.
proc jacobianLocus(ideal I)
{
  if (size(I) == 0) { return(ideal(1)); }
  return(I + minor(jacob(I), nvars(basering) - dim(std(I))));
}

// Whether the quotient by I is normal.
proc isNormal(ideal I)
{
  if (size(I) == 0) { return(1); }
  if (size(reduce(radical(I), std(I))) > 0) { return(0); }
  return(dim(std(normalConductor(I))) < 0);
}

// What normal returns, for a domain: a list with one ring, and a list with one module.
proc normalization(ideal I)
{
  printlevel = printlevel - 2; list nor = normal(I); printlevel = printlevel + 2;
  if (size(nor[1]) > 1) { ERROR("the ring is no domain: normal(I) gives one ring for each component"); }
  return(nor);
}

// The relations of each ring in the normalization of the quotient by I.
proc showNormalization(ideal I)
{
  def R = basering;
  printlevel = printlevel - 2; list nor = normal(I); printlevel = printlevel + 2;
  for (int i = 1; i <= size(nor[1]); i++)
  {
    def S = nor[1][i]; setring S; norid;
    setring R; kill S;
  }
}

// The last generator of U is the common denominator of the others.
proc fractionsOf(ideal U, ideal others)
{
  list L; int i;
  for (i = 1; i < ncols(U); i++) { L[i] = list(U[i], U[ncols(U)]); }
  for (i = 1; i <= ncols(others); i++) { L[size(L) + 1] = list(others[i], poly(1)); }
  return(L);
}

// The degrees of all variables of a normalization, from those of the old ones: T(i) has that of T(i)*c, less that of c.
proc extendedDegrees(list nor, intmat W)
{
  def R = basering; ideal U = nor[2][1]; poly denominatorOfAll = U[ncols(U)];
  def S = nor[1][1]; setring S;
  poly common = imap(R, denominatorOfAll); ideal G = std(norid);
  int added = nvars(S) - ncols(W); int i, j; intvec exponents, d;
  intmat extended[nrows(W)][nvars(S)];
  for (j = 1; j <= nvars(S); j++)
  {
    exponents = leadexp(var(j));
    if (j <= added) { exponents = leadexp(reduce(var(j)*common, G)) - leadexp(common); }
    d = exponents[added + 1..nvars(S)]; d = W*d;
    for (i = 1; i <= nrows(W); i++) { extended[i, j] = d[i]; }
  }
  return(extended);
}

// A polynomial ring with a new variable for each generator of I, and in it the ideal reesRelations of the Rees algebra.
proc reesRing(ideal I, ideal relations)
{
  def R = basering; int n = ncols(I); int i;
  list description = ringlist(R);
  for (i = n; i >= 1; i--) { description[2] = insert(description[2], "@w(" + string(i - 1) + ")"); }
  description[3] = list(list("dp", 1:n), list("dp", 1:nvars(R)), list("C", 0));
  description[4] = ideal(0);
  def Rees = ring(description);
  description[2] = insert(description[2], "@t");
  description[3] = insert(description[3], list("dp", 1:1));
  def Graph = ring(description); setring Graph;
  ideal I = imap(R, I); ideal graph = imap(R, relations);
  for (i = 1; i <= n; i++) { graph = graph, var(i + 1) - var(1)*I[i]; }
  graph = eliminate(graph, var(1));
  setring Rees;
  ideal reesRelations = imap(Graph, graph); export(reesRelations);
  return(Rees);
}

// The polynomial ring in the new variables of the Rees algebra, and in it the ideal fibreRelations of the special fibre.
proc fibreRing(ideal I)
{
  int n = ncols(I);
  def Rees = reesRing(I, 0); setring Rees;
  list description = ringlist(Rees);
  description[2] = sublist(description[2], 1, n);
  description[3] = delete(description[3], 2);
  def Fibre = ring(description); setring Fibre;
  ideal fibreRelations = simplify(imap(Rees, reesRelations), 2); export(fibreRelations);
  return(Fibre);
}

proc analyticSpread(ideal I)
{
  def Fibre = fibreRing(I); setring Fibre;
  return(dim(std(fibreRelations)));
}

// The degree of the associated graded ring of I.
proc samuelMultiplicity(ideal I)
{
  def R = basering;
  def Rees = reesRing(I, 0); setring Rees;
  return(mult(std(reesRelations + imap(R, I))));
}

// The integral closure of I^n. It renames the variables first: normalI goes wrong on some names, such as t.
proc closureOfPower(ideal I, int n)
{
  def R = basering; list description = ringlist(R);
  for (int i = 1; i <= nvars(R); i++) { description[2][i] = "@x(" + string(i) + ")"; }
  description[3] = list(list("dp", 1:nvars(R)), list("C", 0));
  def Renamed = ring(description); setring Renamed;
  ideal closure = normalI(fetch(R, I), n)[n];
  setring R;
  return(fetch(Renamed, closure));
}

// The least r with J*I^r = I^(r+1) at the origin, for a reduction J of I.
proc reductionNumber(ideal I, ideal J)
{
  int r; ideal powerOfI = 1;
  while (dim(std(quotient(J*powerOfI, I*powerOfI) + maxideal(1))) >= 0) { r++; powerOfI = I*powerOfI; }
  return(r);
}

// Whether the relations of the Rees algebra are generated by those that are linear in its new variables.
proc isLinearType(ideal I)
{
  int n = ncols(I); int m = nvars(basering);
  def Rees = reesRing(I, 0); setring Rees;
  intvec weights = 1:n, 0:m; ideal G = std(reesRelations);
  return(size(reduce(G, std(jet(G, 1, weights)))) == 0);
}

// Whether J is a reduction of I at the origin.
proc isReduction(ideal I, ideal J)
{
  if (size(reduce(J, std(I))) > 0) { return(0); }
  return(dim(std(quotient(closureOfPower(J, 1), I) + maxideal(1))) < 0);
}

// The integral closure of I^n in a qring that is a domain: the a for which a*t^n lies in the normalized Rees algebra.
proc closureModulo(ideal I, int n)
{
  def Q = basering;
  I = simplify(reduce(I, std(0)), 2);
  list description = ringlist(Q); ideal relations = description[4];
  def Rees = reesRing(I, relations); setring Rees;
  ideal I = imap(Q, I); ideal U = normalization(reesRelations)[2][1];
  ideal closure = quotient(I[1]^n*U + reesRelations, var(1)^n*U[ncols(U)]);
  closure = eliminate(closure, product(variablesFrom(var(1), ncols(I))));
  setring Q;
  return(simplify(reduce(imap(Rees, closure), std(0)), 2));
}`;

const libraryLines = Object.entries(LIBRARIES).flatMap(([library, names]) =>
  names.split(" ").map((name) => [name, `LIB "${library}.lib";`]),
);

export const PROVISIONS: Provisions = {
  ...Object.fromEntries(libraryLines),
  std: "option(redSB);",
  ...definitionsIn(PROCEDURES, /^proc (\w+)/m),
};
