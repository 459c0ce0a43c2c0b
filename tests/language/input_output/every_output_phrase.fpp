Dear Princess Celestia: Case.

Today I learned this case.
    I said 1.
    I sang 2.
    I wrote 3.
    I thought 4.
    I thought about 5.
    I wrote about 6.
    I quickly said 7.
    I quickly sang 8.
    I quickly wrote 9.
That's all about this case.

Your faithful student, Spike.
