Dear Princess Celestia: Case.

Today I learned this case.
    I said 3 doubled 2 times.
    I said 9 halved 1 time.
    I said -9 halves 1 time.
    I said -1 rotated 28 times.
    I said 1 doubled 33 times.
    I said 1 plus 1 doubled negative 31 times.
That's all about this case.

Your faithful student, Spike.
