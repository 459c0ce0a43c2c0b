Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the day is 4?
    I said the day is not 1 or 2 or 4.
That's all about a lesson.

Your faithful student, Spike.
