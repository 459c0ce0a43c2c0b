Dear Princess Celestia: Case.

Today I learned this case.
    For every i from 9007199254740989 to 9007199254740999 by 3,
        I said i modulo 10.
    That's what I did.
    For every i from 7 to -3 by 5,
        I said i modulo 4.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
