Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the score is now 1?
    Now the score is the score plus 1.
    If the score is 2,
        Did you know that the score is now 7?
    That's what I would do.
    Did you know that jars has many numbers?
    Now, jars are the numbers 1, 2.
    I said the score " " jars.
That's all about this case.

Your faithful student, Spike.
