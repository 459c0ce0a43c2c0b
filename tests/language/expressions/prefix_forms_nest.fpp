Dear Princess Celestia: Case.

Today I learned this case.
    I said divide add 1 and multiply 2 and 3 by subtract 1 from 3.
That's all about this case.

Your faithful student, Spike.
