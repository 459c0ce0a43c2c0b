Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1, 2?
    For every number n in a:
        a 2 is 20.
        a 3 is 30.
        I said n.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
