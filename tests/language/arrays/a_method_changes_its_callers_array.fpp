Dear Princess Celestia: Case.

I learned mixing using the numbers x and the numbers y.
    x 1 is y 1 plus 1.
    y 2 is x 1.
    x is now the numbers 0.
That's all about mixing.

Today I learned it.
    Did you know that a has the numbers 1?
    Did you know that b has the numbers 5?
    I would mixing using a and b.
    I said a "/" b.
    I would mixing using a and a.
    I said a.
That's all about it.

Your faithful student, Spike.
