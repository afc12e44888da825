-- Example 6 of Taylor's paper: the integral closure of an ideal with two generators.
R = QQ[x,y,z];
I = ideal(y^6+x^2*z, -x^6+y^4*z^2);
integralClosure I
-- With a third generator, neither system could finish in 2002.
gens gb integralClosure(I + ideal(x^3*y-z^3*y))
