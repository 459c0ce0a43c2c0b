Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1, 2?
    Did you know that b has the numbers 2, 1?
    I said a is b.
    b is now the numbers 1, 2.
    I said a is b.
    b 3 is 0.
    I said a isn't b.
That's all about this case.

Your faithful student, Spike.
