Dear Princess Celestia: Case.

Today I learned this case.
    If no:
    Otherwise,
        If no:
            I said 1.
        Otherwise...
            If yes:
                I said 2.
            Otherwise:
                I said 3.
            That's what I would do.
That's all about this case.

Your faithful student, Spike.
