Dear Princess Celestia: Case.

Today I learned Case.
    I said 1.
That's all about Case.

Your faithful student, Spike.
