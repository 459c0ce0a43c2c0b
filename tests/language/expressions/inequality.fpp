Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 is not 1.
    I said 1 isn't 2.
    I said 1 wasn't 1.
    I said 1 hasn't 2.
    I said 1 hadn't 1.
    I said 1 aren't 2.
    I said 1 isn't equal to 1.
    I said 1 were not equal to 2.
That's all about this case.

Your faithful student, Spike.
