Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many arguments?
    a 16777217 is yes.
    I said the length of a.
    a 33554435 is no.
That's all about this case.

Your faithful student, Spike.
