Dear Princess Celestia: Shapes.

Today I learned a lesson.
    Did you know that xs are the numbers 2, 4 and 5? Did you know that ys are the numbers 1, 2 and 3?
    Did you know that i is 1? Did you know that j is 2? Did you know that n is 3?

    I said n is less than i and j. P.S. warns
    I said n is not 1 and 2. P.S. warns
    I said n is not either 1 or 2. P.S. warns
    add i and j and n to xs. P.S. warns
    Did you know that zs are i and j? P.S. warns
    I said "They are " i and j. P.S. warns
    add i and j to n.
    Did you know that the sum is i and j?
    I said n is 1 and 2.
That's all about a lesson.

Your faithful student, Spike.
