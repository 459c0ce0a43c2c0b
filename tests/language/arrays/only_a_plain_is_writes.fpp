Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 1?
    a 1 is less than 5.
    a 1 was 7.
    I said a.
    Did you know that b has the arguments yes?
    b 1 is not b 1.
    I said b.
That's all about this case.

Your faithful student, Spike.
