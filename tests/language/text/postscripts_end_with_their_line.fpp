Dear Princess Celestia: Case.

Today I learned this case.
    I said 1. P.S. I said 2.
    P.P.P.S.I said (3.
    P.S "no last dot
    I said 4.
That's all about this case.

Your faithful student, Spike.
