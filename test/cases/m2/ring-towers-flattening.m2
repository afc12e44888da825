-- Towers with relations at several levels
A = ZZ/13[c]/(c^2 - 2);
B = A[u,v]/(u^2 - c*v);
(c*u + v + 1)^3
u^5
leadCoefficient((c + 1)*u*v + v), size((c + 1)*u*v + v)
(F, phi, psi) = flattenRing(B, Result => 3);
describe F
psi phi(B_0 * B_2 + 1)
dim B, numgens B, char B
entries presentation F
L = toField(QQ[r]/(r^3 - 2));
1/(r + 1)
P = L[t];
(t - r)*(t^2 + r*t + r^2)
(t^4 + r) % (r*t^2 + 1)
K = frac(QQ[e]);
S = K[u,v];
f = (1/e)*u^2 - (e + 1)*v + 1/(2*e - 2)
toString f
matrix{{f}}
factor(e*u^2 - (1/e)*v^2)
sub(f, {e => 3})
