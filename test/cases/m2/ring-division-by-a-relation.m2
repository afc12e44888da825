S = QQ[x,y]/(x^2);
(x + y) % x^2
(x + y) // x^2
