Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 5, 7?
    Did you know that i is 0?
    add 1 to a at one more than i.
    I said a " " i.
That's all about this case.

Your faithful student, Spike.
