Dear Princess Celestia: Case.

Today I learned this case.
    For every i from 2 up to 1:
        I said i.
    That's what I did.
    For every i from 1 down to 2:
        I said i.
    That's what I did.
    For every i from 2 down to 0.5:
        I said i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
