-- How rings show their variables, degrees and orders
QQ[m_(1,1)..m_(2,3), u, v, w, long]
describe(ZZ/11[u,v,w, Degrees => {2,3,4}, MonomialOrder => {Position => Down, Lex => 1, 2}])
describe(QQ[u,v,w, Degrees => {{1,0},{1,0},{0,2}}])
describe(QQ[u,v, Local => true])
describe(ZZ[u,v, Inverses => true, MonomialOrder => Lex])
describe(QQ[u,v] ** QQ[w, MonomialOrder => Lex])
(QQ[u]/u^3)[v], frac(ZZ/3[u]), (GF 4)[v]
toString((QQ[u,v]/(u^2, v - u))[w])
T3 = QQ[u][v, Degrees => {2}][w];
degrees T3, heft T3, degree(u*v*w)
T3.FlatMonoid
R = QQ[u,v,w, Degrees => {1,2,3}];
(monoid R).Options.Degrees
(options R).MonomialOrder
describe newRing(R, Variables => {r,s,t}, MonomialOrder => Eliminate 1)
M = monoid[g,h];
M_0^2 * M_1, M_0 < M_1^2
describe degreesRing R
