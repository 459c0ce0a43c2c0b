Dear Princess Celestia: While.
Finally, I know that the limit is 2.
Your faithful student, Spike.

Dear Princess Celestia: Add.
Your faithful student, Spike.

Dear Princess Celestia: Case.

Today I learned it.
    Did you know that n is 0?
    While n is less than While remembered the limit,
        Add 1 to n.
        I said n.
    That's what I did.
That's all about it.

Your faithful student, Spike.
