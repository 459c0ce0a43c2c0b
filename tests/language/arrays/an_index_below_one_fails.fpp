Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that jars has the numbers 1?
    jars 0 is 1.
That's all about this case.

Your faithful student, Spike.
