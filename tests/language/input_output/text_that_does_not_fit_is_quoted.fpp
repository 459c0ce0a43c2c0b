Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is a number?
    I heard n.
That's all about this case.

Your faithful student, Spike.
