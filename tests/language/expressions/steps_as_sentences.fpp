Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 0?
    x got one more.
    There was one more x.
    one more than x.
    There was one less x.
    I said x.
That's all about this case.

Your faithful student, Spike.
