Dear Princess Celestia: Case.

Today I learned it.
    Did you know that the excesses has many numbers?
    For every step from 1 to 4,
        add [9007199254740992 plus step minus 9007199254740992] modulo 7 to the excesses.
    That's what I did.
    I said the excesses.
That's all about it.

Your faithful student, Spike.
