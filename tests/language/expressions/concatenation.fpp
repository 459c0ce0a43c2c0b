Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 2?
    I said "a"n"b" 'c' yes.
    I said n n "x".
    I said "sum " n plus 1.
    I said n plus 1 "!".
That's all about this case.

Your faithful student, Spike.
