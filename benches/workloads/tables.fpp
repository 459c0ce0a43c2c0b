Dear Princess Celestia: The Price of Oats. (Printing whole numbers and fractions.)

Today I learned bookkeeping.
    I heard size.
    For every sacks from 1 to size,
        I wrote `${sacks} sacks cost ${sacks times 3 divided by 8} bits`.
    That's what I did.
That's all about bookkeeping.

Your faithful student, Big McIntosh.
