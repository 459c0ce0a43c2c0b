Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 3?
    I said x is 1 or 2.
    I said x is 1 or x is 2.
That's all about this case.

Your faithful student, Spike.
