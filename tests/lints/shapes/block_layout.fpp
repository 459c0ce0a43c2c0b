Dear Princess Celestia: Shapes.

I learned a late closer using n.
    For every i from 1 up to 3,
        add i to n.
    I said n. P.S. warns
    That's what I did.
That's all about a late closer.

I learned an early closer using n.
    If n is 1,
        I said 1.
    That's what I would do.
        I said 2. P.S. warns
That's all about an early closer.

I learned an inner branch using n.
    If n is less than 5,
        If n is 1, I said 1. That's what I would do.
        Otherwise, I said 2. P.S. warns
    That's what I would do.
That's all about an inner branch.

I learned an outer branch using n.
    If n is less than 5,
        If n is 1, I said 1.
    Otherwise, I said 2. P.S. warns
    That's what I would do.
    That's what I would do.
That's all about an outer branch.

Today I learned a lesson.
    Did you know that n is 1?
    If n is 1,
    I said 1.
    Otherwise,
    I said 2.
    That's what I would do.
    In regards to n:
        On the 1st hoof:
        I said 1.
    That's what I did.
That's all about a lesson.

Your faithful student, Spike.
