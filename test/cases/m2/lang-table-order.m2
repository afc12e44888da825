-- keys come in the order of their hash codes, and are shown in the order of their names
keys hashTable apply(12, i -> 4*i => 0)
toList set {3, 7, 9, 6, 100, -5}
keys hashTable {"one" => 1, "two" => 2, "three" => 3, "four" => 4}
toList set {(1, 2), (2, 1), (0, 0), (3, 5)}
toList set {{1, 2}, {2, 1}, {0}, {3, 5}, {}}
toList set {1/2, 2/3, 3/4}
hashTable {-1 => a, -2 => b, 0 => c, 10 => d, 2 => e}
hashTable {"a" => {1/2, 2}, b => hashTable {1 => 2, 3 => null}}
set {1, a, "s", {1}, (1, 2)}
(tally {1, 2, 3}) / (i -> i % 2)
VerticalList {1/2, 33}
netList({{1, 22}, {333, 4}}, Alignment => {Right, Left}, Boxes => {false, true})
M = new MutableList; M#2 = 1; peek M
