-- idealIC I: the integral closure of an ideal, under the name that A. Taylor's paper gives it.

idealIC = method(TypicalValue => Ideal)
idealIC Ideal := I -> integralClosure I
