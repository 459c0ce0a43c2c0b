Dear Princess Celestia: Case.

I learned f using the number and the word.
    I said the number times 2 the word.
That's all about f.

Today I learned it.
    I would f using 2 and "ab".
That's all about it.

Your faithful student, Spike.
