Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is "añ🦄"?
    I said w 3 2 of w.
    I said the length of w.
    For every letter c in w:
        I said c.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
