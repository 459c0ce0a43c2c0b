Dear Princess Celestia: Case.

I learned total using n.
    Did you know that total is n?
    If n is more than 0:
        total is now total plus total using n minus 1.
    That's what I would do.
    Then you get total.
That's all about total.

Today I learned it.
    I said total using 3.
That's all about it.

Your faithful student, Spike.
