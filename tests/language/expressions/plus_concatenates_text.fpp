Dear Princess Celestia: Case.

Today I learned this case.
    I said 1 plus 2 plus "a" plus 1 plus 2.
    I said 'a' added to 'b'.
    I said "x" plus 2 times 3.
    I said yes plus '!'.
That's all about this case.

Your faithful student, Spike.
