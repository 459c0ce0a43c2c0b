Dear Princess Celestia: A Trap.

I learned the square using n.
    Then you get n times n.
That's all about the square.

Today I learned counting.
    I said the square using 1 and 2.
That's all about counting.

Your faithful student, Spike.
