Dear Princess Celestia: Case.

Today I learned this case.
    I said the length of "añb" plus length of 'x'.
    I said the square root of 9 plus sqrt of 16.
    I said the floor of -2.5.
    I said the floor of divide 7 by 2.
    I said the code of 'a' plus raw num of 'b'.
    I said the character for 955 raw char of 33.
    I said the value of " 1.5 " plus value of '2'.
That's all about this case.

Your faithful student, Spike.
