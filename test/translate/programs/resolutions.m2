R = QQ[x,y,z,w];
C = res monomialCurveIdeal(R, {1,3,4});
rank C_0
rank C_1
numgens C_2
for i from 0 to 5 list rank C_i
D = res coker matrix{{x,y,z},{y,z,w}};
apply(length D + 1, i -> rank(D_i))
W = QQ[a,b, Degrees => {2,3}];
E = res ideal(a^3 - b^2, a*b);
apply(4, i -> rank E_i) == {1,2,1,0}
