Dear Princess Celestia: Case.

I learned f using x and y and the word v and w.
    I said x plus y " " v plus w.
That's all about f.

Today I learned it.
    I would f using 1 and 2 and "a" and "b".
That's all about it.

Your faithful student, Spike.
