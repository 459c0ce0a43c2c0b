Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is "añc"?
    Did you know that v is "xyz"?
    For every i from 1 to 2,
        For every j from 1 to 3,
            I quickly said w j v i.
        That's what I did.
        w i is '-'.
    That's what I did.
    For every i from 3 to 4,
        I quickly said v i.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
