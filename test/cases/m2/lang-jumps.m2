-- return, break, continue and throw, from every kind of place
f = x -> (if x then return 1; 2); f true, f false
f = x -> 1 + (return 5); f 0
f = x -> (scan(3, i -> return i); 7); f 0
f = x -> (for i to 3 do try return i; 7); f 0
f = x -> (while true do (try break; ); 7); f 0
f = x -> (for i to 5 do for j to 5 do if i*j == 6 then return (i, j); null); f 0
for i to 3 list (for j to 3 do if j == i then break j)
for i to 3 list i do if i == 1 then break
for i to 4 list 10 * (if odd i then continue else i)
apply({1, 2, 3}, i -> if i == 2 then break 7 else i)
any({1, 2}, i -> if i == 1 then break 5 else false)
catch (try throw 1 else 2)
n = 3; for i to n list (n = 1; i)
for i to 3 list (i = i + 1)
(for i from 1 to 3 list (() -> i)) / (g -> g())
count = n -> if n == 0 then "done" else count(n - 1); count 5000
