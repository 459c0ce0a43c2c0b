Dear Princess Celestia (and Luna): Case!

Today I learned x.
    I said 1.
That's all about x.

Your faithful student, Me!
