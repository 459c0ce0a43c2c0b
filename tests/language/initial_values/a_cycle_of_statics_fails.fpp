Dear Princess Celestia: Case.

Finally, I know that the hen is the laying.

Finally, I learned the laying with a number.
    Then you get the hen plus 1.
That's all about the laying.

Today I learned it.
    I said the hen.
That's all about it.

Your faithful student, Spike.
