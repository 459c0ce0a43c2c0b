Dear Princess Celestia: Case.

Today I learned this case.
    I said (one " (two ') three) 1.
    (I said 2.)
That's all about this case.

Your faithful student, Spike.
