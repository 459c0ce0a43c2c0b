Dear Princess Celestia: Case.

Today I learned this case.
    I said 12 And 10.
    I said 12 or 10.
    I said either 12 or 10.
    I said not 5.
    I said not 0 plus 1.
That's all about this case.

Your faithful student, Spike.
