Dear Princess Celestia: Case.

Today I learned this case.
    For every i from 1 to 2:
        Did you know that x is a number?
        I said x.
        x is now i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
