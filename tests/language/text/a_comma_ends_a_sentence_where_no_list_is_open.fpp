Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1, x got one more, add 2 to x, x is now x times 2, I said x.
That's all about this case.

Your faithful student, Spike.
