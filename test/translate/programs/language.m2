fact = n -> if n == 0 then 1 else n * fact(n-1);
fact 5
fact 20
p = 1; for i from 1 to 25 do p = p * i;
p
collatz = n -> (
    steps := 0; -- how many so far
    while n != 1 do (
        -- halve or triple
        n = if even n then n // 2 else 3*n + 1;
        steps = steps + 1);
    steps);
collatz 27
(-7) // 2
(-7) % 3
L = {};
for i to 9 do (if i % 3 == 0 then continue; L = append(L, i^2));
#L
sum L
L#-1
i = 0; while i < #L and L#i < 30 do i = i + 1;
i
sum(1..4, k -> 1/k) == 25/12
R = QQ[x,y];
total = 0; for j from 1 to 3 do total = total + x^j;
size total
lead = x^2; mult = 4; std = ideal(lead, y^mult);
degree std
twice = (f, a) -> f f a;
twice(n -> n^2, 3)
unused = I -> dim I + 1;
sq = a -> a*a;
sq 4
sq(x+1) == x^2+2*x+1
R = ZZ/5[x,y];
(x+y)^5 == x^5+y^5
2^40
(a, b) = (3, 4); (a, b) = (b, a + b);
a*b
A = matrix{{1,2},{3,4}};
det A
rank A
3;
oo + 1
