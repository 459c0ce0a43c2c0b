Dear Princess Celestia: Case.

Today I learned this case.
    I said 2 to the power of 1 to the power of 3.
    I said 2 times 3 to the power of 2.
    I said 2 to the power of negative 1.
That's all about this case.

Your faithful student, Spike.
