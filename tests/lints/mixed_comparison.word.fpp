Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the price is "10"?
    I said the price is less than 9.
That's all about a lesson.

Your faithful student, Spike.
