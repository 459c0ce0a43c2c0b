Dear Princess Celestia: Case.

Today I learned this case.
    I heard a.
    I heard b.
    I heard c.
    I heard d the next number.
    Did you know that total is 0?
    Did you know that more is c plus 1?
    I said a plus 1 " " a times 2.
    total is now total plus b.
    I said total.
    I said negative more.
    I said d plus 1.
That's all about this case.

Your faithful student, Spike.
