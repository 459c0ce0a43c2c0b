Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is a word?
    I heard w.
    I said w.
    I read w.
    I said w.
    I asked w.
    I said w.
    I read w the next word.
    I said w.
That's all about this case.

Your faithful student, Spike.
