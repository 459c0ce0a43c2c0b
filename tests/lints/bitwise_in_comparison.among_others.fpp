Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the sun is no? Did you know that x is 2?
    I said the sun and x is 1 or 2.
That's all about a lesson.

Your faithful student, Spike.
