Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the day is 2?
    I said the day is 1 or 2.
That's all about a lesson.

Your faithful student, Spike.
