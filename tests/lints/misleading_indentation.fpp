Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that n is 1?
    If n is 1:
        I said "first".
    Otherwise:
        If n is 2, I said "second". That's what I would do.
        I said "not first".
    I said "done".
That's all about a lesson.

Your faithful student, Spike.
