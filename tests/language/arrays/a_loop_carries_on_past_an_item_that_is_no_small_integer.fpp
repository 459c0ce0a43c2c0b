Dear Princess Celestia: Odd Items.

I learned doubling using the number oddity.
    Did you know that the row has the numbers 1, 2, 3, 4?
    Did you know that the total is 0?
    For every i from 1 up to the length of the row,
        the row i got one more.
        If i is 2, the row 3 is oddity. That's what I would do.
        add [the row i] modulo 7 to the total.
        the row i is [the row i] times 2.
    That's what I did.
    I said the row " " the total.
That's all about doubling.

Today I learned oddities.
    Did you know that two is the length of "ab"?
    I would doubling using 10.
    I would doubling using [two divided by 8].
    I would doubling using 281474976710654.
    I would doubling using 9007199254740992.
    I would doubling using [0 minus 8].
That's all about oddities.

Your faithful student, Twilight Sparkle.
