Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1
    If x is 1
        I said "a"
    Otherwise
        I said "b"
    That's what I would do
    As long as x is 1
        There was one more x
    That's what I did
    I said x
That's all about this case.

Your faithful student, Spike.
