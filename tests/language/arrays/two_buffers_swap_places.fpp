Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that old has the numbers 1?
    Did you know that new has the numbers 1?
    For every row from 2 to 5,
        old row is 0.
        For every i from 2 to row,
            new i is old i plus old at i minus 1.
        That's what I did.
        Did you know that held is old?
        old becomes new.
        new becomes held.
    That's what I did.
    I said old.
That's all about this case.

Your faithful student, Spike.
