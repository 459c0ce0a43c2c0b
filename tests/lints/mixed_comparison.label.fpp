Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that n is 4?
    I said "even: " n modulo 2 is 0.
That's all about a lesson.

Your faithful student, Spike.
