Dear Princess Celestia: Case.

I learned f using the numbers A and B.
    I said A times B.
That's all about f.

I learned g using the numbers X and many numbers Y and Z.
    I said `${X} ${Y} ${Z}`.
That's all about g.

Today I learned it.
    I would f using 2 and 3.
    Did you know that a has the numbers 1, 2?
    I would g using a and a and the numbers 8 and 9.
That's all about it.

Your faithful student, Spike.
