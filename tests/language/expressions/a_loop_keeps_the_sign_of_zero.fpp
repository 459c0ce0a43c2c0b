Dear Princess Celestia: Signs of Zero.

Today I learned signs.
    Did you know that the row has many numbers?
    For every i from -2 up to the length of "ab",
        add i times -3 to the row.
        add i modulo 2 to the row.
        add [i minus 2] modulo 2 plus 0 to the row.
        add i times -3 minus 0 to the row.
    That's what I did.
    For every item in the row,
        If item is 0, I quickly said 1 divided by item " ". That's what I would do.
    That's what I did.
    I said [the row 1] modulo 4.
That's all about signs.

Your faithful student, Twilight Sparkle.
