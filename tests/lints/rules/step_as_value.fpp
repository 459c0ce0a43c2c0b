Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that n is 3?
    I said 2 times n increased by one.
    I said n.
That's all about a lesson.

Your faithful student, Spike.
