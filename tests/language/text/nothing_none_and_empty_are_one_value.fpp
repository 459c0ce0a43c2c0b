Dear Princess Celestia: Case.

Today I learned this case.
    I said none.
    I said empty is nothing.
That's all about this case.

Your faithful student, Spike.
