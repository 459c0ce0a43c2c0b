Dear Princess Celestia: Case.

I learned summing using many numbers source and many numbers sums.
    For every i from 2 to 4,
        sums i is source i plus source at i minus 1.
    That's what I did.
    I said sums.
That's all about summing.

Today I learned it.
    Did you know that a has the numbers 1, 2, 3, 4?
    Did you know that b has the numbers 0?
    I would summing using a and b.
    I would summing using a and a.
That's all about it.

Your faithful student, Spike.
