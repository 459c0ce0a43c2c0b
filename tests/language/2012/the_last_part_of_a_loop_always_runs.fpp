Dear Princess Celestia: An old letter.
I learned about falling:
    I did falling.
That's about falling.
Today I learned:
    I did this once:
        I did this while 1 is something:
            I did falling.
        In the end, I did this instead:
            I said "inner".
        That's what I did.
    It didn't work, but I knew why:
        I said "caught".
        On the page numbered by "x" of Nowhere I read about it.
    In the end, I did this instead:
        I said "outer".
    That's what I did.
Your faithful student, Spike.
