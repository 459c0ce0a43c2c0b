Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 5?
    I said x got one more.
    I said x increased by one.
    I said one more than x.
    I said x got one less.
    I said x decreased by one.
    I said one less than x.
That's all about this case.

Your faithful student, Spike.
