Dear Princess Celestia: Case.

I learned f with a number using the word w, the numbers a.
    I said `[${w}][${a}]`.
That's all about f.

Today I learned it.
    I said f.
That's all about it.

Your faithful student, Spike.
