Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is a number?
    Did you know that w is a word?
    I said n is w.
    I said n is 0.
    I said w is "nothing".
    I said n isn't "nothing".
That's all about this case.

Your faithful student, Spike.
