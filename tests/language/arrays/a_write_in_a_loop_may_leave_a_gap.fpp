Dear Princess Celestia: Skipping.

Today I learned skipping.
    Did you know that the row has the numbers 1, 2?
    Did you know that the total is 0?
    For every i from 1 up to the length of "abcd",
        If i is 2, the row 4 is 9. That's what I would do.
        I quickly said the row i " ".
        add [the row i] modulo 5 to the total.
    That's what I did.
That's all about skipping.

Your faithful student, Twilight Sparkle.
