Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that w is "cat"?
    I said "Found: " w is "cat".
That's all about a lesson.

Your faithful student, Spike.
