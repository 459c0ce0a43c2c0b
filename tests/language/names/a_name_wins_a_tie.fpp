Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a is 1?
    Did you know that name is "n"?
    Did you know that I am is 2?
    Did you know that empty is 3?
    Did you know that the number is 4?
    Did you know that other is the number 5?
    Did you know that blank is a name?
    I said `${a}${name}${I am}${empty}${the number}${other}${blank}`.
That's all about this case.

Your faithful student, Spike.
