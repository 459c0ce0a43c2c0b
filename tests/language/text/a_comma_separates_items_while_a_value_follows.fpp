Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1, 2, and 3, a 1 is 9, I said a.
That's all about this case.

Your faithful student, Spike.
