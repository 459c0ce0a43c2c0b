Dear Princess Celestia: Old Times.
Today I learned:
    I did this 3 times:
        I said "hay".
    That's what I did.
Your faithful student, Twilight Sparkle.
