Dear Princess Celestia: Case.

I know that the tally is 0.

I learned cheering.
    I said "Hooray".
That's all about cheering.

Today I learned it.
    Did you know that score is 1?
    Did you know that Score is 10?
    Did you know that number is 0?
    The tally is now 4.
    Score got one more.
    Number got one more.
    Cheering.
    I said `${the tally} ${score} ${Score} ${number}`.
That's all about it.

Your faithful student, Spike.
