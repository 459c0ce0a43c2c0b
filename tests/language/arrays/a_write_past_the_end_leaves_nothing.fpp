Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many arguments?
    a 3 is yes.
    I said a.
    I said a 1 is nothing.
    I said the length of a.
That's all about this case.

Your faithful student, Spike.
