Dear Princess Celestia: Case.

Today I learned this case.
    I said add 1 and 2 times 3.
    I said multiply 2 and 3 plus 1.
    I said the remainder of 9 divided by 5 times 2.
That's all about this case.

Your faithful student, Spike.
