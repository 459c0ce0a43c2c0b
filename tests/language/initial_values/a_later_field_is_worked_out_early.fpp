Dear Princess Celestia: Case.

I know that first is noting using 1 and third.
I know that second is noting using 2 and 20.
I know that third is noting using 3 and 30.

I learned noting using turn and value.
    I said turn.
    Then you get value.
That's all about noting.

Today I learned it.
    I said `${first} ${second} ${third}`.
That's all about it.

Your faithful student, Spike.
