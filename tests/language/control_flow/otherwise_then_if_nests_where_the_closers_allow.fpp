Dear Princess Celestia: Case.

Today I learned this case.
    If no:
    Otherwise:
        If no:
            I said 1.
        That's what I would do.
        I said 2.
    That's what I would do.
That's all about this case.

Your faithful student, Spike.
