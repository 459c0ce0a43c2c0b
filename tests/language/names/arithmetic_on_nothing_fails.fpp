Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that gems is a number?
    I said 1.
    gems got one more.
That's all about this case.

Your faithful student, Spike.
