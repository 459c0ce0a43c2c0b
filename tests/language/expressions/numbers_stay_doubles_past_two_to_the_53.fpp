Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 9007199254740991?
    x got one more.
    x got one more.
    I said x.
    I said x plus 2 modulo 10.
    Did you know that y is 94906267?
    y is now y times y.
    I said y modulo 10.
    I said 1 divided by 0 times -1.
That's all about this case.

Your faithful student, Spike.
