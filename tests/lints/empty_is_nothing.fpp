Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the line is ""?
    I said the line is empty.
That's all about a lesson.

Your faithful student, Spike.
