Dear Princess Celestia: Case.

I know that best is nothing.

I learned noting.
    best is now 4.
That's all about noting.

Today I learned it.
    I said best.
    I would noting.
    I said best plus 1.
That's all about it.

Your faithful student, Spike.
