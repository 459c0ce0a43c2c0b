Dear Princess Celestia: Case.

I learned echo with a number using n.
    Then you get 1 plus echo using n.
That's all about echo.

Today I learned it.
    I said 1.
    I said echo using 1 times 2.
That's all about it.

Your faithful student, Spike.
