Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1?
    I said x got one more minus x minus x minus x minus x minus x minus x minus x minus x minus
        x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus x minus
        x minus x minus x minus x minus x minus x minus one more than x.
That's all about this case.

Your faithful student, Spike.
