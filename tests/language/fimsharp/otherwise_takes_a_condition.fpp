Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that Case is 3?
    Did you know that the verdict is the word ""?
    If Case is 1,
        I said "one".
    Otherwise Case is 2 then,
        I said "two".
    Otherwise Case is greater than 2,
        the verdict became correct.
    Otherwise,
        I said "none".
    That's what I would do.
    I said the verdict plus "!".
That's all about this case.

Your faithful student, Spike.
