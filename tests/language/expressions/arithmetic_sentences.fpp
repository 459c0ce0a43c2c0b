Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1?
    I would add 2 plus 1 to x.
    subtract 1 from x.
    multiply x by 2 plus 2.
    I would divide x by 8.
    I would add x and 1.
    I said x.
    Did you know that w is "a"?
    add "b" to w.
    I said w.
That's all about this case.

Your faithful student, Spike.
