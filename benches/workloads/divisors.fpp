Dear Princess Celestia: Gears That Never Meet. (A helper method and remainders in a hot loop.)

I learned the common divisor with a number using the number a and the number b.
    As long as b is not 0,
        Did you know that the rest is a modulo b?
        a becomes b. b becomes the rest.
    That's what I did.
    Then you get a.
That's all about the common divisor.

Today I learned counting gears.
    I heard size.
    Did you know that the pairs is 0?
    For every left gear from 1 to size, for every other gear from 1 to size,
        If the common divisor using left gear and other gear is 1, the pairs got one more. That's what I would do.
    That's what I did. That's what I did.
    I said the pairs.
That's all about counting gears.

Your faithful student, Twilight Sparkle.
