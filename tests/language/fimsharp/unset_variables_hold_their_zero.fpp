Dear Princess Celestia: Case.

Did you know that n is a number?

Today I learned it.
    Did you know that w is a word?
    Did you know that ok is an argument?
    Did you know that c is a letter?
    I said `${n plus 1}[${w}]${ok} ${the code of c}`.
That's all about it.

Your faithful student, Spike.
