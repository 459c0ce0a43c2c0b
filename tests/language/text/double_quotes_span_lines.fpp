Dear Princess Celestia: Case.

Today I learned this case.
    I said "up
down".
That's all about this case.

Your faithful student, Spike.
