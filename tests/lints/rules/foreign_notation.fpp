Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that who is "Spike"?
    I said "Dear ${who}".
That's all about a lesson.

Your faithful student, Spike.
