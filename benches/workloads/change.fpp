Dear Princess Celestia: Making Change. (A table of whole numbers, with a sum in each index.)

Today I learned counting bits.
    I heard the price.
    Did you know that ways has many numbers?
    For every place from 1 to the price plus 1, ways place is 0. That's what I did.
    ways 1 is 1.
    For every coin from 1 to 2000,
        For every amount from coin up to the price,
            Did you know that without is ways at amount plus 1?
            Did you know that within is ways at amount minus coin plus 1?
            ways at amount plus 1 is [without plus within] modulo 1000000007.
        That's what I did.
    That's what I did.
    I said ways at the price plus 1.
That's all about counting bits.

Your faithful student, Applejack.
