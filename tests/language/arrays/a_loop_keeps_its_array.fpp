Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1, 2?
    For every n in a:
        a is now the numbers 7, 8.
        I said n.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
