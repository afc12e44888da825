k = ZZ/101;
A = matrix(k, {{0, 4, 3}, {0, 0, 1}, {6, 12, 4}});
LUdecomposition A
solve(A, matrix(k, {{1}, {2}, {3}}))
solve(matrix(QQ, {{1, 2}, {2, 4}}), matrix(QQ, {{1}, {1}})) === null
reducedRowEchelonForm matrix(QQ, {{2, 4, 1}, {1, 2, 1}, {3, 6, 2}})
syz matrix(QQ, {{2, 4, 3, 1}, {6, 8, 1, 5}})
hermite matrix {{2, 4, 3}, {6, 8, 1}}
(D, P, Q) = smithNormalForm(B = matrix {{2, 4, 4}, {-6, 6, 12}, {10, -4, -16}});
P * B * Q == D, sort apply(3, i -> abs D_(i,i))
m = mutableMatrix(k, 2, 3);
m_(0,1) = 5; m_(1,2) = -1;
columnSwap(rowAdd(m, 0, 2, 1), 0, 2)
rank m, columnRankProfile m
F = frac(QQ[p,q]);
inverse matrix {{p/q, 1}, {q, p}}
dim ZZ^2, dim coker matrix {{4}}, rank coker matrix {{4}}
