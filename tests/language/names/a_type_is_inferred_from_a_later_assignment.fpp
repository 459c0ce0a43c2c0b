Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that best is nothing?
    Did you know that copy is nothing?
    For every n in 3 and 9 and 4:
        If best is not nothing:
            copy is now best plus 1.
        That's what I would do.
        best is now n.
    That's what I did.
    I said copy times 2.
That's all about this case.

Your faithful student, Spike.
