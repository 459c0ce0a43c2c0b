Dear Princess Celestia: Case.

Today I learned this case.
    If 1 is 1 then I said "yes".
    That's what I would do.
That's all about this case.

Your faithful student, Spike.
