Dear Princess Celestia: Case.

Today I learned this case.
    I said the code of 'é'.
    I said the length of 'Luna'.
    I said the length of ''.
    I said '''.
That's all about this case.

Your faithful student, Spike.
