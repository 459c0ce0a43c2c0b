Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is a word?
    w at the length of w is 'x'.
That's all about this case.

Your faithful student, Spike.
