Dear Princess Celestia: Case.

Today I learned this case.
    I said the value of "ten".
That's all about this case.

Your faithful student, Spike.
