Dear Princess Celestia: A Trap.

Today I learned a lesson.
    I heard the muffins.
    I said the muffins plus 1.
That's all about a lesson.

Your faithful student, Spike.
