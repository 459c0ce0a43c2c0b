Dear Princess Celestia: Case.

Today I learned this case.
    I said add 4 and 5.
    I said subtract 4 and 9.
    I said subtract 4 from 9.
    I said the difference between 9 and 4.
    I said multiply 4 and 5.
    I said multiply 4 by 5.
    I said the product of 4 and 5.
    I said divide 9 and 2.
    I said divide 9 by 4.
    I said the remainder of 17 divided by 5.
    I said the remainder of divide 17 by 5.
That's all about this case.

Your faithful student, Spike.
