separate(" +", "a  b c"), separate(".", "a.b"), lines "a\n\nb\n"
replace("^", "> ", "a\nb")
replace("(a)(b)?", "[\\2$1]", "ac ab")
replace("([a-z])([a-z]*)", "\\U$1\\E$2", "normal ring")
regex("(r)(i)", "a ring"), regex("a", 1, "aba"), regex("a", 2, -2, "aba")
match("[[:space:]]", "a b"), match({"q", "b"}, "abc"), match("A", "a")
select("[[:alpha:]]+", "x^2 + y_z")
select("([a-z])\\^([0-9])", "$2$1", "x^2 + y^3")
substring(-2, "abc"), substring(1, 10, "abc"), "abcdef"_(1, 2)
sort {"b", "A", "a", "B", "a10", "a2", "1"}
changeBase(255, 2), changeBase("zz", 36)
