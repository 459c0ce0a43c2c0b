Dear Princess Celestia: Case.

Today I learned this case.
    I said "(a) P.S. b" '('.
That's all about this case.

Your faithful student, Spike.
