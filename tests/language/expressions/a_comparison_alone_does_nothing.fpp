Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1?
    x is 2.
    x was more than one more than x.
    I said x.
That's all about this case.

Your faithful student, Spike.
