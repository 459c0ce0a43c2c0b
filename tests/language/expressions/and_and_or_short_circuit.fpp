Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 0?
    I said no and x got one more is 0.
    I said yes or x got one more is 0.
    I said x.
    I said either yes or x got one more is 0.
    I said x.
That's all about this case.

Your faithful student, Spike.
