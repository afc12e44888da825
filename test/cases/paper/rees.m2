-- The Rees algebra of two coprime elements has one relation, and the closures of the empty power and the zero ring are trivial
load "blowup.m2";
R = QQ[x,y]; I = ideal(x^2, y^3); J = blowup I;
print(J == ideal(y^3*Y_1 - x^2*Y_2));
print degrees ring J;
print numgens integralClosure(I, 0);
Z = R/ideal 1_R;
print(integralClosure Z === Z);
-- A grading carries over even where another does not
A = QQ[s,t,u, Degrees => {{1,0},{1,1},{1,2}}]/(t^2 - (s^3 + s^2)*u);
print last first degrees integralClosure A;
