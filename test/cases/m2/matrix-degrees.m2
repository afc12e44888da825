-- how operations carry the degrees of maps
R = QQ[x,y,z];
h = vars R;
degree(x*h), degrees(x*h), degrees gens image(x*h)
degree(h * transpose h), isHomogeneous(h * transpose h)
degree(x*h + y*h), degree(x*h + h)
degrees(h // x), degree(h // x)
degrees diff(h, h), degrees contract(transpose h, h)
x * id_(R^1) == matrix {{x}}, x * id_(R^1) == x
map(R^{1,0}, , {{x^2, 0}, {y, z}})
toExternalString oo
describe(y * h)
coefficients matrix {{x, y}, {x^2, 1}}
homogenize(matrix {{x^2 + y, 1}, {x, y}}, z)
matrix {{h, 0}, {0, 1}}
1 ++ h
