Dear Princess Celestia: Case.

I learned luck with a number.
    If no:
        Then you get 1.
    That's what I would do.
That's all about luck.

Today I learned it.
    I said luck.
That's all about it.

Your faithful student, Spike.
