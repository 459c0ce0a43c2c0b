Dear Princess Celestia: Case.

Today I learned this case.
    I said 1. I said 2! I said 3? I said 4‽ I said 5… I said 6: I said 7, I said 8?!... .
That's all about this case.

Your faithful student, Spike.
