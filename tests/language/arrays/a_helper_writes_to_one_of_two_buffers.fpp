Dear Princess Celestia: Case.

I learned raising using many numbers jars and the number i.
    jars i got one more.
That's all about raising.

Today I learned it.
    Did you know that a has the numbers 1, 1?
    Did you know that b has the numbers 5, 5?
    For every round from 1 to 2,
        For every i from 1 to 2,
            I would raising using a and i.
            I quickly said b i.
        That's what I did.
        b becomes a.
    That's what I did.
That's all about it.

Your faithful student, Spike.
