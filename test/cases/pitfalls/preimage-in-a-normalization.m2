-- By lying over, an ideal and the contraction of its extension to the normalization have the same radical.
R = QQ[x,y,z];
A = R / first minimalPrimes ideal(y^2 + 2*x^3, z^3 + 3*x*z^2 + x*y);
d = 6*y*z^2 + 5*y^2;
integralClosure A;
F = icMap A;
print(radical preimage(F, ideal F d) == radical ideal d)
