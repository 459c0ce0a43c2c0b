Dear Princess Celestia: Shapes.

I learned the first.
    Then you get 1.
    I said "done". P.S. warns
That's all about the first.

I learned the search using n.
    For every i from 1 up to n, P.S. warns
        If i is 2, then you get yes. Otherwise, then you get no. That's what I would do.
    That's what I did.
    Then you get no.
That's all about the search.

I learned the sign using n.
    If n is 0, then you get 0. Otherwise, then you get 1. That's what I would do.
    Then you get 2.
That's all about the sign.

Today I learned a lesson.
    Did you know that n is 3?
    In regards to n:
        On the 1st hoof: P.S. warns
        On the 2nd hoof: I said "few".
        If all else fails:
    That's what I did.
    If n is 1, I said "a".
    Otherwise if n is 1, I said "b". P.S. warns
    That's what I would do.
    For every i from 5 up to 1, I said i. That's what I did. P.S. warns
    For every i from 5 to 1, I said i. That's what I did.
That's all about a lesson.

Your faithful student, Spike.
