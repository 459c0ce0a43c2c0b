Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is a word?
    I said w is less than "a".
That's all about this case.

Your faithful student, Spike.
