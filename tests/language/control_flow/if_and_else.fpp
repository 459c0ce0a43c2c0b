Dear Princess Celestia: Case.

Today I learned this case.
    If 1 was 1 then:
        I said 'a'.
    That's what I would do.
    When 1 was not 1:
        I said 'b'.
    Otherwise:
        I said 'c'.
    That's what I would do.
    If no, Or else,
        I said 'd'.
    That's what I would do.
That's all about this case.

Your faithful student, Spike.
