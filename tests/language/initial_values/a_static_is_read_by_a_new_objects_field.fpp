Dear Princess Celestia: Case.

Finally, I know that the model is a brand new Case.
Finally, I know that the scale is 3 times 3.
I know that the size is the scale plus 1.

Today I learned it.
    I said the model remembered the size.
That's all about it.

Your faithful student, Spike.
