Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many numbers?
    I said 0 of a.
That's all about this case.

Your faithful student, Spike.
