Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is the word 'a'?
    w is now 'b'.
    I said the length of w.
That's all about this case.

Your faithful student, Spike.
