Dear Princess Celestia: Case.

Today I learned this case.
    I said 2 is no more than 2.
    I said 3 is not greater than 2.
    I said 2 isn't more than 1.
    I said 2 is no less than 2.
    I said 1 is not less than 2.
    I said 2 isn't less than 1.
That's all about this case.

Your faithful student, Spike.
