Dear Princess Celestia: Case.

Today I learned this case.
    I said yes or no and no.
    I said not no and no.
    I said not 1 is 2.
    I said either yes or yes and no.
    I said either yes or yes or yes.
That's all about this case.

Your faithful student, Spike.
