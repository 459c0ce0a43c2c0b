Dear Princess Celestia: A Trap.

Today I learned a lesson.
    I heard first.
    I heard second.
    I said first is less than second.
That's all about a lesson.

Your faithful student, Spike.
