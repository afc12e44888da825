-- Example 4 of Taylor's paper: the fractions that generate the normalization of example 1.
A = QQ[x,y,z]/ideal(x^6-z^6-y^2*z^4);
icFractions A
conductor A
