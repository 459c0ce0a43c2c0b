Dear Princess Celestia: Case.

I know that a is 1.
We know that b is 2.
I secretly know that c is 3.
Did you know that d is a plus b plus c?
Finally, I secretly know that e is 5.

We learned f.
    Then you get d.
That's all about f.

Finally, I secretly learned g.
    Then you get e.
That's all about g.

Today I learned it.
    I said f " " g " " Case would g " " I would e " " this report remembered a.
That's all about it.

Your faithful student, Spike.
