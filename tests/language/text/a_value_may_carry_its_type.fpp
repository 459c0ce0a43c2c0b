Dear Princess Celestia: Case.

Today I learned this case.
    I said the number 2 times a number 3 plus 1.
    I said the letter 'x'.
    I said a quote "q".
    I said an argument 1 is 2.
    I said logic yes.
That's all about this case.

Your faithful student, Spike.
