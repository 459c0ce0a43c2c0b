Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that pies is 6?
    I would multiply pies and 2.
    add 1 and pies.
    I said pies.
That's all about a lesson.

Your faithful student, Spike.
