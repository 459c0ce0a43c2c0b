Dear Princess Celestia: Case.

I learned dealing with dragons with a number.
    Then you get 1.
That's all about dealing with dragons.

I learned playing with words.
    I said 2.
That's all about playing with words.

Today I learned it.
    I said dealing with dragons.
    I would playing with words.
That's all about it.

Your faithful student, Spike.
