Dear Princess Celestia: Case.

I know that friend is a Case.

I learned waving.
That's all about waving.

Today I learned it.
    friend would waving.
That's all about it.

Your faithful student, Spike.
