Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is a number?
    Did you know that ok is an argument?
    Did you know that c is a letter?
    I heard n.
    I heard ok.
    I heard c.
    I said `${n plus 1} ${ok} ${the code of c}`.
That's all about this case.

Your faithful student, Spike.
