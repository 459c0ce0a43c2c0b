Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that a is 5? Did you know that the sun is yes?
    I said the sun and a is more than 3 and 4.
That's all about a lesson.

Your faithful student, Spike.
