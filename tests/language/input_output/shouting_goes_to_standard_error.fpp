Dear Princess Celestia: Case.

Today I learned this case.
    I shouted 1.
    I cried 2.
    I said 3.
    I shouted about 4.
    I cried about 5.
That's all about this case.

Your faithful student, Spike.
