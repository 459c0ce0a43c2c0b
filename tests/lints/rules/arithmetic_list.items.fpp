Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that xs has many numbers?
    add 2 and 3 to xs.
    I said xs.
That's all about a lesson.

Your faithful student, Spike.
