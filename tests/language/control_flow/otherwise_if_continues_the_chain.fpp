Dear Princess Celestia: Case.

Today I learned this case.
    For every n from 1 to 3:
        If n is 1:
            I said 'a'.
        Otherwise if n is 2:
            I said 'b'.
        Or else when n is 3 then:
            I said 'c'.
        That's what I would do.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
