Dear Princess Celestia: Case.

Today I learned this case.
    For every i from 0 up to 1 by 0.5:
        I said i.
    That's what I did.
    For every i from 9 to 1 by 4:
        I said i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
