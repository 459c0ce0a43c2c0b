Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the guess is 0?
    I heard the gess.
    I said the guess.
That's all about a lesson.

Your faithful student, Spike.
