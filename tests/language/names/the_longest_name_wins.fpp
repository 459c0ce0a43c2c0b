Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the pies is 1?
    Did you know that the pies on the sill is 2?
    I said the pies on the sill minus the pies.
That's all about this case.

Your faithful student, Spike.
