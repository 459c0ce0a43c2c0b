Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 5?
    I heard n.
    I said n.
That's all about this case.

Your faithful student, Spike.
