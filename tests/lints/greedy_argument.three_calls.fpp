Dear Princess Celestia: A Trap.

I learned the half using n.
    Then you get n divided by 2.
That's all about the half.

Today I learned counting.
    I said the half using 9 minus 1 plus 3 times the half using 4 minus the half using 2.
That's all about counting.

Your faithful student, Spike.
