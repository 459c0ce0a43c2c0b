Dear Princess Celestia: Every kind of block.

I learned about the half with the whole:
    The whole made the quotient of the whole and two.
That's about the half with the whole.

Today I learned:
    By the way, this comment
  ~ has two lines.
    I did this three times:
        When one had less than two:
            I said "two
 ~ lines".
        In the end, I did this instead:
            I said "never", because it cannot be.
        That's what I did.
    It didn't work, but I knew why:
        I said "oh".
    That's what I did.

Your faithful student, Twilight Sparkle.
