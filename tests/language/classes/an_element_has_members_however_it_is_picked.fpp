Dear Princess Celestia: Case.

I know that n is 1.
I know that jars has the numbers 5, 6.

Today I learned it.
    Did you know that all has many Cases this report?
    Did you know that i is 1?
    all 1 remembered n got one more.
    i of all remembered n is now all at i plus 0 would n plus 1.
    all i would jars 2 is 7.
    I said `${n} ${1 of all remembered jars at 2} ${2 of this report remembered jars}`.
That's all about it.

Your faithful student, Spike.
