Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a always has the numbers 1?
    Did you know that b is a?
    b 2 is 2.
    a 1 is 0.
    I said b.
    b is now the numbers 9.
    I said a.
That's all about this case.

Your faithful student, Spike.
