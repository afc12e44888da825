-- Example 2 of Taylor's paper: three planes through one line come apart.
A = QQ[x,y,z]/ideal((x-y)*(x-z)*(y-z))
integralClosure(A, Variable => V)
conductor A
