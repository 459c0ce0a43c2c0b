Dear Princess Celestia: Case.

I learned f.
    I said 1.
    Then you get nothing.
    I said 2.
That's all about f.

Today I learned it.
    I would f.
That's all about it.

Your faithful student, Spike.
