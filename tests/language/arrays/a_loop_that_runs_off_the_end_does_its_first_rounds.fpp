Dear Princess Celestia: Off the End.

Today I learned reading too far.
    Did you know that the row has the numbers 4, 5, 6?
    For every i from 1 up to the length of the row,
        I said [the row i] plus [the row at i plus 1] modulo 4.
    That's what I did.
That's all about reading too far.

Your faithful student, Twilight Sparkle.
