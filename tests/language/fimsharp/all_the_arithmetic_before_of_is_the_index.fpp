Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 65, 66, 81?
    Did you know that i is 1?
    I said i plus 1 of a.
    I said 2 times i plus 1 of a minus 1.
    i plus 1 of a is 4.
    I said "=" plus i plus 1 of a.
    I said the square root of i plus 2 of a.
    I said convert a number to char using i minus 0 of a.
That's all about this case.

Your faithful student, Spike.
