Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that xs are the numbers 1, 1, 2 and 9?
    I said xs at 4 minus xs at 3.
That's all about a lesson.

Your faithful student, Spike.
