-- Example 5 of Taylor's paper: the integral closure of a monomial ideal.
R = QQ[x,y];
I = ideal(x^2, x*y^4, y^5);
integralClosure I
