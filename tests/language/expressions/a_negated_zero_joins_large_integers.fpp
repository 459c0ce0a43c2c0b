Dear Princess Celestia: Large Sums.

Today I learned sums.
    I said [[negative [3 minus 3]] plus 3000000000] divided by 8.
    I said [negative [3 minus 3]] is less than 3000000000.
    I said [[negative [3 minus 3]] plus 2000000000 plus 2000000000] is more than 0.
    I said [[0 times -1] plus 3000000000] divided by 8.
    I said [[-4 modulo 2] plus 3000000000] divided by 8.
    I said [[[0 times -1] times 5] plus 3000000000] divided by 8.
That's all about sums.

Your faithful student, Twilight Sparkle.
