-- Ring maps on every kind of value
R = QQ[u,v,w]; S = QQ[t];
f = map(S, R, {t, t^2, t^4})
f matrix{{u*w - v^2, u}, {1, w}}
f ideal(u + v, w)
f image vars R
gens gb ker f
g = map(R, R, {v + u^2, u, w + 1});
g^-1
g^3 * g^-3 === id_R
isWellDefined map(S, R/(v - u^2), {t, t^2, 0}), isWellDefined map(S, R/(v - u^2), {t, t, 0})
use R;
h = u^2*v - w/2;
sub(h, {u => v, v => u})
sub(h, {u => 1, v => 2, w => 3})
sub(h, matrix{{t, 1, t^2}})
sub(h, u => 1/v)
sub(h, QQ[w,v])
use R;
(u^2 + v)[2, 3, 0]
K = frac S;
gens gb ker map(K, R, {(1 - t^2)/(1 + t^2), 2*t/(1 + t^2), 1_K})
use R;
(ideal(u + v, u*w))^[2]
map(GF 64, GF 4)
A = R/(w - u*v, u^3 - v^2);
minimalPresentation A
A.minimalPresentationMap
