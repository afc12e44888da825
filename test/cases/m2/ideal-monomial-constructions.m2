-- Duals, Borel closures and polarizations
R = ZZ/17[u,v,w];
I = monomialIdeal "u2v,vw3,u3"
dual I
dual(I, {4,2,4})
lcm I
borel monomialIdeal(v*w)
isBorel oo, isBorel I
I - monomialIdeal v
I : u
numgens ring polarize I
monomialSubideal ideal(u^2 - v^2, u*v, w - u)
monomialIdeal ideal(u^2 - v*w, u*v - w^2)
independentSets ideal(u*v - w^2)
#standardPairs I
