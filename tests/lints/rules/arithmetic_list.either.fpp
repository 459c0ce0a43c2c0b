Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that a is 1?
    I said a is either 1 or 2.
That's all about a lesson.

Your faithful student, Spike.
