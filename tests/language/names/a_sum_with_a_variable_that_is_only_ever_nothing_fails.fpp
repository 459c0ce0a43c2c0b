Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is nothing?
    I said x plus "!".
    I said x plus 1.
That's all about this case.

Your faithful student, Spike.
