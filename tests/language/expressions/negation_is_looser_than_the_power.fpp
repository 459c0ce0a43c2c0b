Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 3?
    I said negative x to the power of 2.
    I said negated x times 2.
    I said inverted negative x.
That's all about this case.

Your faithful student, Spike.
