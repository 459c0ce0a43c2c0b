Dear Princess Celestia: Case.

Today I learned this case.
    I said yes and no.
    I said no or yes.
    I said either yes or yes.
    I said either yes or no.
    I said not yes.
    I said it's not the case that 1 is 2.
    I said it is not the case that yes.
That's all about this case.

Your faithful student, Spike.
