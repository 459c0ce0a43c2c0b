Dear Princess Celestia: A Trap.

Today I learned a lesson.
    I said the character for the code of 'A' plus 32.
That's all about a lesson.

Your faithful student, Spike.
