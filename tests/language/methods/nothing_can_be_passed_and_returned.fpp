Dear Princess Celestia: Case.

I learned same using the word w.
    Then you get w.
That's all about same.

Today I learned it.
    I said same using nothing.
That's all about it.

Your faithful student, Spike.
