Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that a is 3? Did you know that b is 4?
    I said the square root of a times a plus b times b.
That's all about a lesson.

Your faithful student, Spike.
