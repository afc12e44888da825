-- a type of one's own, with a method for each kind of operator
Box = new Type of HashTable;
new Box from ZZ := (Box, n) -> hashTable {size1 => n};
box = n -> new Box from n;
Box ? Box := (a, b) -> a.size1 ? b.size1;
box 1 < box 2, (max {box 4, box 9}).size1
Box Thing := (a, b) -> (a.size1, b); (box 1) "x"
Box _ ZZ := (a, i) -> a.size1 * i; (box 3)_5
Box _ ZZ = (a, i, v) -> v + i; (box 3)_5 = 1
Box ! := a -> (a.size1)!; (box 4)!
Box ^* := a -> -a.size1; (box 2)^*
Box and Box := (a, b) -> min(a, b); (box 1 and box 2).size1
not Box := a -> a.size1 == 0; not box 0
net Box := a -> "+-+" || "|" | toString a.size1 | "|" || "+-+";
{box 1, box 2}
Box#{Standard, AfterPrint} = a -> << "a box" << endl; box 5
length Box := a -> a.size1; length box 8
sort Box := o -> a -> "sorted"; sort box 1
iterator Box := a -> iterator(1..a.size1); for i in box 3 list i^2
both = method(); both(ZZ, Thing) := (a, b) -> 1; both(Thing, ZZ) := (a, b) -> 2; both(1, 1), both("a", 1)
whole = method(Dispatch => Thing); whole Sequence := s -> #s; whole ZZ := n -> 0; whole(1, 2), whole 1
into = method(Dispatch => {Thing, Type}); into(ZZ, List) := (n, X) -> new X from {n}; into(1, VerticalList)
less = method(Binary => true); less(ZZ, ZZ) := (a, b) -> a - b; less(9, 2, 3), less {9, 2, 3}
open1 = method(Options => true); open1 ZZ := {Step => 1} >> o -> n -> n + o.Step; open1 1, open1(1, Step => 4)
Named = new Type of MutableHashTable; globalAssignment Named; alice = new Named
five = Command(() -> 5)
