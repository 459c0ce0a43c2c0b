Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that jars has the numbers 1, 2?
    I said jars 1.5.
That's all about this case.

Your faithful student, Spike.
