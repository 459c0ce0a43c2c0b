Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that n is 1?
    If n is 1:
        I said "first".
    Otherwise, if n is 2:
        I said "second".
    That's what I would do.
    I said "done".
    That's what I would do.
That's all about a lesson.

Your faithful student, Spike.
