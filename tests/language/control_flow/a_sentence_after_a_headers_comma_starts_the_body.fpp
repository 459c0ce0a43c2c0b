Dear Princess Celestia: Case.

I learned greeting using n.
    I said "hello " n.
That's all about greeting.

I learned the double using n.
    Then you get n times 2.
That's all about the double.

Today I learned it.
    Did you know that total is 0?
    For every n in 1, 2 and 3, total got one more.
    That's what I did.
    For every n in 10, 20, add n to total.
    That's what I did.
    For every n in 4, 5, greeting using n.
    That's what I did.
    Did you know that pair has the numbers 1, 2?
    If pair is the numbers 1, 2, total got one more.
    That's what I would do.
    I said total.
    For every n in the double using 1, the double using 2, I said n.
    That's what I did.
    For every n in 7, total got one more:
        I said n.
    That's what I did.
That's all about it.

Your faithful student, Spike.
