Dear Princess Celestia: Case.

Today I learned this case.
    I said length of a string using "hay".
    I said convert a char to num using 'A'.
    I said convert a number to literal string using 4 plus "2".
    I said convert a char to literal num using '7' plus 1.
    I said square root of a num using 9 plus 16.
That's all about this case.

Your faithful student, Spike.
