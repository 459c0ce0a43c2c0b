Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0?
    If n is fewer than 0,
        I said "negative".
    Otherwise n got one more.
        I said n.
    That's what I would do.
    If n is no fewer than 2,
        I said "many".
    Otherwise I said "few".
    That's what I would do.
That's all about this case.

Your faithful student, Spike.
