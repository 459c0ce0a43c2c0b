Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 plus 2 and 3 added to 4.
    I said 9 minus 2 without 3.
    I said 2 times 3 multiplied with 4 multiplied by 5.
    I said 9 divided by 2.
That's all about this case.

Your faithful student, Spike.
