Dear Princess Celestia: Case.

I learned the double using n.
    Then you get n times 2.
That's all about the double.

Today I learned it.
    Did you know that jars has the numbers 5, 6, 7?
    I said [the double using 3] plus [the double using 4].
    I said the floor of [7 divided by 2] " " 2 times [1 plus [9 minus 6]].
    I said jars[1 plus 1] " " [1 plus 2] of jars " " [the numbers 8, 9] 2.
    jars[2] is 0.
    I said [the numbers 1 and 2] " and " jars.
    I said "same: " [1 is 1].
That's all about it.

Your faithful student, Spike.
