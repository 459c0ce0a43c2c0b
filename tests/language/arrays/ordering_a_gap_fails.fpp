Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many numbers?
    a 2 is 1.
    I said a is less than a.
That's all about this case.

Your faithful student, Spike.
