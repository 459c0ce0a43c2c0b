Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is nothing?
    w is now 'a'.
    w is now w "b".
    I said w.
That's all about this case.

Your faithful student, Spike.
