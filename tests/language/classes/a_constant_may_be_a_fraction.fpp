Dear Princess Celestia: Case.

I know that the step always is 0.25.

Today I learned it.
    I said the step plus 1.
That's all about it.

Your faithful student, Spike.
