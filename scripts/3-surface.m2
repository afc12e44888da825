-- Example 3 of Taylor's paper: the cone over a surface, which is R1 but not S2.
R = QQ[a..e];
I = radical ideal(
    a*b^3*c+b*c^3*d+a^3*b*e+c*d^3*e+a*d*e^3,
    a^2*b*c^2+b^2*c*d^2+a^2*d^2*e+a*b^2*e^2+c^2*d*e^2,
    a^5+b^5+c^5+d^5-5*a*b*c*d*e+e^5);
V = integralClosure(R/I, Variable => X);
degrees ring ideal V
toString ideal V
