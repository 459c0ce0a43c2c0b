Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1?
    If yes:
        Did you know that x is x "!"?
        I said x.
    That's what I would do.
    I said x.
    Did you know that x is no?
    I said x.
That's all about this case.

Your faithful student, Spike.
