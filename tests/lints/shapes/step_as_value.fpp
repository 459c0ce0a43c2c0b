Dear Princess Celestia: Shapes.

Today I learned a lesson.
    Did you know that n is 3?
    Did you know that m is n increased by one? P.S. warns
    I said 2 times n decreased by one. P.S. warns
    n becomes n got one more. P.S. warns
    n increased by one.
    I said n got one more.
That's all about a lesson.

Your faithful student, Spike.
