Dear Princess Celestia: Case.

Finally, I know that the squares is the table.

Finally, I learned the table with many numbers.
    the squares is now the numbers 1.
    the squares 2 is 4.
    Then you get the squares.
That's all about the table.

Today I learned it.
    I said the squares.
That's all about it.

Your faithful student, Spike.
