Dear Princess Celestia: The Orrery. (Bodies that pull on each other, in short arrays of fractions.)

Today I learned moving the heavens.
    I heard nights.
    Did you know that xs has the numbers 0, 1.5, -2.5, 0.5, 4.5?
    Did you know that ys has the numbers 0, 0.5, 1.5, -3.5, 2.5?
    Did you know that us has the numbers 0, -0.5, -0.75, 1.25, -0.5?
    Did you know that vs has the numbers 0, 2.25, -1.5, 0.25, 1.25?
    Did you know that the masses has the numbers 9, 0.01, 0.02, 0.03, 0.04?
    Did you know that count is the length of the masses?
    For every night from 1 to nights,
        For every i from 1 to count minus 1,
            For every j from i plus 1 up to count,
                Did you know that dx is xs i minus xs j?
                Did you know that dy is ys i minus ys j?
                Did you know that square is dx times dx plus dy times dy plus 0.01?
                Did you know that pull is 0.001 divided by [square times the square root of square]?
                us i is us i minus dx times the masses j times pull.
                vs i is vs i minus dy times the masses j times pull.
                us j is us j plus dx times the masses i times pull.
                vs j is vs j plus dy times the masses i times pull.
            That's what I did.
        That's what I did.
        For every i from 1 to count,
            xs i is xs i plus us i times 0.001.
            ys i is ys i plus vs i times 0.001.
        That's what I did.
    That's what I did.
    I said xs 2.
That's all about moving the heavens.

Your faithful student, Princess Luna.
