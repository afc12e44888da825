-- blowup I: the relations of the Rees algebra of an ideal in a singly graded polynomial ring R, as in A. Taylor's paper.
-- Their ring has R's variables, and then Y_1, ..., Y_n for the generators of I. Its second degree counts the Y.

blowup = method(TypicalValue => Ideal, Options => {VarName => symbol Y})
blowup Ideal := options -> I -> (
    R := ring I;
    n := numgens I;
    bigrading := apply(degrees R, d -> {first d, 0}) | apply(degrees I, d -> {first d, 1});
    S := (coefficientRing R)[gens R, (options.VarName)_1 .. (options.VarName)_n,
        Degrees => bigrading, MonomialOrder => {numgens R, n}];
    relations := symmetricKernel gens I;
    toS := map(S, ring relations, drop(gens S, numgens R) | take(gens S, numgens R));
    trim toS relations)
