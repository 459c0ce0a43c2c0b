Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 or 6 And 3.
    I said 7 And 1 doubled 1 time.
    I said "=" 1 or 2.
That's all about this case.

Your faithful student, Spike.
