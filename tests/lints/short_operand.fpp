Dear Princess Celestia: A Trap.

Today I learned a lesson.
    I said the floor of 7 divided by 2.
That's all about a lesson.

Your faithful student, Spike.
