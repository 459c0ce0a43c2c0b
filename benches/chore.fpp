I learned chore N with a number using the number size and many numbers jars.
    Did you know that total is 0?
    For every number i from 1 to size,
        If i modulo 3 is 0 and jars i is more than N,
            total becomes total plus jars i times 2.
        That's what I would do.
    That's what I did.
    I said "chore N made " total.
    Then you get total.
That's all about chore N.
