Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that i is 0?
    For every number i from 1 to 3:
    That's what I did.
    I said i.
    For every i from 5 up to 1:
    That's what I did.
    I said i.
    Did you know that c is 'a'?
    For every c from 'a' to 'b':
    That's what I did.
    I said c.
That's all about this case.

Your faithful student, Spike.
