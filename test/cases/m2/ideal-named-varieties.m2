-- Grassmannians, Fano schemes, monomial curves and tangent cones
G = Grassmannian(1, 4, CoefficientRing => ZZ/2);
numgens G, dim G, degree G
toString G_0
X = Schubert(1, 4, {1, 3}, CoefficientRing => QQ);
dim X, degree X
R = ZZ/101[r,s,t,u];
F = Fano(1, ideal(r*u - s*t));
dim F, degree F, #decompose F
use R;
monomialCurveIdeal(R, {2, 3, 4})
tangentCone ideal(s^2 - r^3, t - r*s)
ideal singularLocus ideal(r^2*s - t^2)
sylvesterMatrix(r^2 + s^2, 3*r - t, r)
describe symmetricAlgebra module ideal(r, s)
