Dear Princess Celestia: Case.

I know that x is 1.

Today I learned it.
    Did you know that x is 2?
    I remembered x is now x plus 10.
    I said x " " I remembered x.
That's all about it.

Your faithful student, Spike.
