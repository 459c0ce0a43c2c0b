Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that crème is 'é'?
    I said the code of crème.
    I said the length of "é".
That's all about this case.

Your faithful student, Spike.
