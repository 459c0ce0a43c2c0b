Dear Princess Celestia: Case.

Today I learned this case.
    For every i from 1 to 5:
        I said i.
        i got one more.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
