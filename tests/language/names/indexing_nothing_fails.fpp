Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1?
    a is now nothing.
    I said a.
    I said a 1.
That's all about this case.

Your faithful student, Spike.
