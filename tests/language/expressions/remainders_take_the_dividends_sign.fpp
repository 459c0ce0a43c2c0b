Dear Princess Celestia: Case.

Today I learned this case.
    I said 7 modulo 4.
    I said -7 mod 4.
    I said 7 remainder -4.
    I said 5.5 mod 2.
    I said 1 mod 0.
    I said 1 divided by subtract 0 from -4 mod 2.
That's all about this case.

Your faithful student, Spike.
