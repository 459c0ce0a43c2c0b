Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is "gone"?
    w became nothing.
    I said w.
    w is now w "!".
    I said w plus nothing.
That's all about this case.

Your faithful student, Spike.
