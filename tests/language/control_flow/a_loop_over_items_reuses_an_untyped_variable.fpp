Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0?
    For every n in 1, 2:
    That's what I did.
    I said n.
    For every number n in 8, 9:
    That's what I did.
    I said n.
That's all about this case.

Your faithful student, Spike.
