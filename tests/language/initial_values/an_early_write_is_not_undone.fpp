Dear Princess Celestia: Case.

I know that first is counting.
I know that the count is 5 times 2.

I learned counting.
    the count got one more.
    Then you get the count.
That's all about counting.

Today I learned it.
    I said first " " the count.
That's all about it.

Your faithful student, Spike.
