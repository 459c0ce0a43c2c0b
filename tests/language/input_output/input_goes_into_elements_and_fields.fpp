Dear Princess Celestia: Case.

I know that age is 0.

Today I learned it.
    Did you know that a has many numbers?
    I heard a 1.
    I heard 2 of a.
    I heard age.
    I said a "/" age.
That's all about it.

Your faithful student, Spike.
