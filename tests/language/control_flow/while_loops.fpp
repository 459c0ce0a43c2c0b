Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0?
    As long as it's not the case that n has 2 (pies),
        n got one more.
    That's what I did.
    I said n.
    Here's what I did while n is 2:
        n got one more.
    That's what I did.
    While no:
        I said 0.
    That's what I did.
    I said n.
That's all about this case.

Your faithful student, Spike.
