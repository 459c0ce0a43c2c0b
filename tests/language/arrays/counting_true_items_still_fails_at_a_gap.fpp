Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that lit has the arguments yes, no, yes?
    Did you know that n is 0?
    For every lamp in lit,
        If lamp,
            n got one more.
        That's what I would do.
    That's what I did.
    I said n.
    lit 5 is yes.
    For every lamp in lit,
        If lamp,
            n got one more.
        That's what I would do.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
