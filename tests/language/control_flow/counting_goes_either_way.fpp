Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 2?
    For every number i from 1 to n,
        I quickly said i.
    That's what I did.
    For every i from n to -1:
        I quickly said i.
    That's what I did.
    For every i from n to n:
        I said i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
