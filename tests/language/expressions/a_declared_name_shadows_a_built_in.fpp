Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the length of rope is 7?
    Did you know that value is 2?
    Did you know that a has the numbers 5, 6?
    I said the length of rope.
    I said value of a.
    I said the length of a.
That's all about this case.

Your faithful student, Spike.
