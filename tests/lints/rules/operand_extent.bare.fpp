Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that xs are the numbers 2 and 1? Did you know that i is 1?
    I said xs i is more than xs i plus 1.
That's all about a lesson.

Your faithful student, Spike.
