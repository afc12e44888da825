-- Example 1 of Taylor's paper: a hypersurface that is S2 but not R1.
A = QQ[x,y,z]/ideal(x^6-z^6-y^2*z^4)
B = integralClosure(A, Variable => symbol a);
ideal B
isNormal B
