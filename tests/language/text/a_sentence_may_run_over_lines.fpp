Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 plus
    2
    plus 3.
    I said
    if no
        then 1
    or else 2.
That's all about this case.

Your faithful student, Spike.
