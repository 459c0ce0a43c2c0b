Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many numbers?
    a 2 is 0 divided by 0.
    a 3 is a 1.
    I said a.
That's all about this case.

Your faithful student, Spike.
