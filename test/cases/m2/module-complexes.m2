R = QQ[x,y,z];
C = res ideal(x, y^2, z^2);
(dual C).dd
D = chainComplex matrix {{x}};
E = chainComplex matrix {{y}};
(D ** E).dd
(D ** E ** D).dd^2 == 0
(cone id_D).dd
(D[1]).dd_0
h = nullhomotopy(x * id_C);
C.dd * h + h * C.dd == x * id_C
prune HH(C ** (R^1/x))
(eagonNorthcott matrix {{x, y, z}, {y, z, x}}).dd
B = betti C
dual B, B[1], B ++ betti D, B ** betti D
codim B, degree B, pdim B, regularity B
Q = QQ[a,b]/(a*b);
(res(coker matrix {{a}}, LengthLimit => 3)).dd
