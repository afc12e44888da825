R = QQ[x,y,z,w];
I = ideal(x*z - y^2, x*w - y*z, y*w - z^2);
hilbertPolynomial I
hilbertPolynomial(I, Projective => false)
hilbertSeries(I, Reduce => true)
hilbertSeries(R^{2,-1}, Order => 1)
genus I, genera ideal(x^4), euler ideal(x^4), eulers ideal(x^4)
projectiveHilbertPolynomial(2, -4)
regularity I, regularity ideal(1_R), regularity ideal(0_R)
S = QQ[s,t,u,v, Degrees => {2:{1,0}, 2:{0,1}}];
J = ideal(s*u, t*v);
hilbertSeries J
hilbertFunction({2,3}, J), multidegree J
multigraded betti res J
basis({1,1}, S/J);
T = QQ[a,b,c];
M = pushForward(map(T, QQ[p,q], {a, b}), T^1/(c^3 - a*b^2));
isFreeModule M, degrees M
A = ZZ/101[e,f]/(e^2, f^3);
H = Ext(coker vars A, coker vars A);
degrees H, dim H
