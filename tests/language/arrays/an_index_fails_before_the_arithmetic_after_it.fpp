Dear Princess Celestia: Case.

Today I learned it.
    Did you know that the shares has the numbers 0.25, 4?
    Did you know that the seed is 11?
    Did you know that the total is 0?
    For every place from 2 down to 0,
        the total becomes [the shares place] times [[[the seed And 63] modulo place] times the seed times the seed modulo 5].
        the seed becomes the seed times the seed modulo 998244353.
    That's what I did.
    I said the total.
That's all about it.

Your faithful student, Spike.
