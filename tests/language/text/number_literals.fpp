Dear Princess Celestia: Case.

Today I learned this case.
    I said 31.25.
    I said -7.
    I said 0xfF.
    I said 0b110.
    I said 010.
    I said 09.
    I said 0.5.
    I said 0x20000000000001.
That's all about this case.

Your faithful student, Spike.
