Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that w is "ab"?
    I said w 3.
That's all about this case.

Your faithful student, Spike.
