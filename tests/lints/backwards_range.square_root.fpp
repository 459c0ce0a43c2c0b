Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that n is 3?
    Did you know that the limit is the floor of the square root of n?
    For every divisor from 2 to the limit,
        I said divisor.
    That's what I did.
That's all about a lesson.

Your faithful student, Spike.
