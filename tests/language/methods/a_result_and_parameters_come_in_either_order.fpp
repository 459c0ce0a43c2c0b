Dear Princess Celestia: Case.

I learned f with a number using the number x.
    Then you get x.
That's all about f.

I learned g using a number x, to get a word.
    Then you get "" x.
That's all about g.

Today I learned it.
    I said f using 1 g using 2.
That's all about it.

Your faithful student, Spike.
