Dear Princess Celestia: Digit Sum.
Today I learned adding digits.
    I heard the rest the next number.
    Did you know that the sum is 0?
    As long as the rest is more than 0,
        add the rest modulo 10 to the sum.
        the rest becomes the floor of [the rest divided by 10].
    That's what I did.
    I said the sum.
That's all about adding digits.
Your faithful student, Twilight Sparkle.
