Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is the word 1.5?
    w became the length of w.
    I said w plus 1.
That's all about this case.

Your faithful student, Spike.
