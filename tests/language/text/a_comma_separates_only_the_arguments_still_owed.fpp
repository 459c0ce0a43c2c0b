Dear Princess Celestia: Case.

I learned both using x, y.
    I said x "-" y.
That's all about both.

Today I learned it.
    Did you know that n is 0?
    I would both using 1, 2, n got one more, both using n, n.
That's all about it.

Your faithful student, Spike.
