Dear Princess Celestia: Case.

I learned twice using n.
    Then you get n times 2.
That's all about twice.

I learned loud using the word w.
    Then you get w "!".
That's all about loud.

I learned flip using the argument b.
    Then you get not b.
That's all about flip.

Today I learned it.
    I said twice using 4 minus 1.
    I said twice using 1 is 2.
    I said twice using 1 plus "x".
    I said loud using "a" 1 plus 1.
    I said flip using 1 is 2.
    I said twice using twice using 1 and 2.
    I said twice using 1 is 2 and flip using no.
That's all about it.

Your faithful student, Spike.
