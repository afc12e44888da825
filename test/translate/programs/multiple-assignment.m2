(q, r) = quotientRemainder(-17, 5);
10*q + r
R = QQ[x,y];
(g, h) = quotientRemainder(x^3 + y, x - 1);
g
h
both = f -> (f^2, first degree f);
(s, d) = both(x + y^2);
s
d
(a, b) = (2, 3);
(a, b) = quotientRemainder(b + 20, a);
a
b
count = f -> ((u, v) := both f; size u + v);
count(x + y + 1)
