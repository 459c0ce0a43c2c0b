Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the jars has many numbers?
    Did you know that the count is the number 0?
    the count became 1 of the jars.
That's all about this case.

Your faithful student, Spike.
