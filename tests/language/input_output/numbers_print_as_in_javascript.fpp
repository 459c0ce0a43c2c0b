Dear Princess Celestia: Case.

Today I learned this case.
    I said 1000000 times 1000000 times 1000000000.
    I said 123456789012345680000.
    I said 0.0000001.
    I said 0.000001.
    I said 1 divided by 3.
    I said -1 divided by 0.
    I said 0 divided by 0.
    I said -0.
    I said 2 to the power of -25.
That's all about this case.

Your faithful student, Spike.
