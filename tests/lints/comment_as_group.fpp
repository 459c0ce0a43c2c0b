Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that x is 1?
    I said "total: " (x plus 2).
That's all about a lesson.

Your faithful student, Spike.
