Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 4?
    Did you know that s is 2?
    For every i from 1 to n by s:
        n is now 99.
        s is now 1.
        I said i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
