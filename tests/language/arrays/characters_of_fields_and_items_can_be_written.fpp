Dear Princess Celestia: Case.

I know that mine is "cat".
Finally, I know that ours is "dog".

Today I learned it.
    Did you know that pets has the words mine, ours?
    mine 1 is 'b'.
    ours 1 is 'l'.
    3 of 1 of pets is 'p'.
    I said `${mine} ${ours} ${pets}`.
That's all about it.

Your faithful student, Spike.
