Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that jars has many numbers?
    I said jars is not empty.
That's all about a lesson.

Your faithful student, Spike.
