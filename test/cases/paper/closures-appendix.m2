-- Examples 5 and 6, through the functions that the paper names
load "IdealNormal.m2"; load "blowup.m2";
R = QQ[x,y]; I = ideal(x^2,x*y^4,y^5); J = idealIC I; use R;
print(J == ideal(x^2, x*y^3, y^5));
I = ideal(x^3,x^2*y^2,y^7); J = idealIC I; use R;
print(J == ideal(x^3, x^2*y^2, x*y^5, y^7));
R = QQ[x,y,z, MonomialSize => 16]; I = ideal(y^6+x^2*z,-x^6+y^4*z^2); J = idealIC I; use R;
print(J == ideal(y^6+x^2*z, x^6-y^4*z^2, x^5*y^4+x*y^2*z^3));
