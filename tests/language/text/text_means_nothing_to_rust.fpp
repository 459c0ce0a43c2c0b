Dear Princess Celestia: Case.

Today I learned this case.
    I said "{} {0} {x} \" */".
That's all about this case.

Your faithful student, Spike.
