Dear Princess Celestia: Case.

Today I learned this case.
    I heard x.
    I said x is more than 5.
    I heard y.
    In regards to y:
        On the 2nd hoof:
            I said y.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
