Dear Princess Celestia: Case.

Today I learned this case.
    I said 2.9 or 0.
    I said -2.9 or 0.
    I said 4294967301 or 0.
    I said 2147483648 or 0.
    I said 0 divided by 0 or 0.
    I said 1 divided by 0 or 0.
That's all about this case.

Your faithful student, Spike.
