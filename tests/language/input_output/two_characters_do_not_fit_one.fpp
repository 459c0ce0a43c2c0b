Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that c is a character?
    I heard c.
That's all about this case.

Your faithful student, Spike.
