Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that jars has the numbers 1?
    I said jars 2.
That's all about this case.

Your faithful student, Spike.
