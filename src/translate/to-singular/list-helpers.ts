// Singular procedures for Macaulay2's lists and their equality.
export const LIST_HELPERS = `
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
}`;
