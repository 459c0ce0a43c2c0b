Dear Princess Celestia: Case.

I know that the hen is the number the egg plus 1.
I know that the egg is the number the hen plus 1.

Today I learned it.
    I said the hen.
That's all about it.

Your faithful student, Spike.
