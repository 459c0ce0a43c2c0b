Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0?
    I heard n: n got one more: I said n.
That's all about this case.

Your faithful student, Spike.
