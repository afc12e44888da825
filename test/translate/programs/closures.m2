R = QQ[X,Y]; degree integralClosure ideal(X^3,Y^4)
R = QQ[U,T]; degree integralClosure(ideal(U^2,T^3), 2)
R = QQ[a,b,MonomialOrder=>Lex]; degree integralClosure ideal(a^3-b^4,a*b^2)
R = QQ[x_1,x_2]; degree integralClosure ideal(x_1^3,x_2^4)
R = QQ[s,u]; degree integralClosure ideal(s^3,u^4)
R = QQ[x,y]; degree integralClosure(ideal(x^2,y^2), 3)
use R; I = ideal(x^2,x*y,y^2); reductionNumber(I, ideal(x^2,y^2))
isLinearType I
isLinearType ideal(x^2,y^2)
numcols basis(3, I)
degree localize(intersect(I, ideal(x-1,y)), ideal(x,y))
isNormal(QQ[t,T]/(t^2-T^3))
A = QQ[t,T,Degrees=>{3,2}]/(t^2-T^3); B = integralClosure A; hilbertFunction(1, B)
numcols basis(A/conductor icMap A)
C = QQ[p,q,r]/(p^2-q^3, r); D = integralClosure C; dim D
g = icMap C; use C; g(r) == 0
numcols basis(D/g ideal(p,q))
E = QQ[p,q]/(p-q^2); F = integralClosure E; h = icMap E; use E; h(p) == h(q)^2
hilbertFunction(0, F)
G = QQ[m,n,o]/(m*n-o^2); H = integralClosure G; hilbertFunction(2, H)
degree H
