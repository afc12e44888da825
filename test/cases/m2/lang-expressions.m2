-- formulas, in two dimensions and as text
L = {hold 1 + 2, hold y * 2, -(hold y + z), (hold y + z)^2, (hold y)_1^2, hold y / (hold z / 2), hold y * (-2)}
toString L
M = {Product {2, y, z}, Product {Power {y, 2}, z}, Sum {Minus y, z}, Sum {}, Product {2, Sum {y, z}, y}, Divide {Minus y, z}}
toString M
texMath M
{FunctionApplication {f, y}, FunctionApplication {f, (y, z)}, FunctionApplication {f, Sum {y, z}}, Adjacent {y, [z]}}
{Power {Divide {y, z}, 2}, Subscript {y, (1, 2)}, Power {y, Power {y, 2}}, hold y == 2}
value((hold 2)^5 * 3 - 1)
factor(-360), factor(12/35)
toString factor 360
#factor 360, (factor 360)#0#1
Table {{a, bb}, {ccc, d}}
runLengthEncode {1, 2, 3, 7, 7}
