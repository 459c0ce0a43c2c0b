Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many numbers?
    a 1 is 1.
    2 of a is 2.
    a at 1 plus 2 is now 3.
    a 4 became 4.
    a 4 got one more.
    add 10 to a 1.
    I said a.
That's all about this case.

Your faithful student, Spike.
