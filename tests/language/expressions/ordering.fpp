Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 is less than 2.
    I said 2 is less than 2.
    I said 2 is more than 2.
    I said 3 was greater than 2.
    I said "Ant" is less than "Bee".
    I said 'b' is more than 'a'.
That's all about this case.

Your faithful student, Spike.
