Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the line is ""?
    For every i from the length of the line to 1,
        I said i.
    That's what I did.
That's all about a lesson.

Your faithful student, Spike.
