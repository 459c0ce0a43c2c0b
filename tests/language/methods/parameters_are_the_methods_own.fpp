Dear Princess Celestia: Case.

I learned f using the number n and the word w.
    n got one more.
    w 1 is 'x'.
That's all about f.

Today I learned it.
    Did you know that n is 1?
    Did you know that w is "ab"?
    I would f using n and w.
    I said n w.
That's all about it.

Your faithful student, Spike.
