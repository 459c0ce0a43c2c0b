Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 10, 20, 30?
    Did you know that i is 2?
    I said `${a 1} ${a i} ${a at i plus 1} ${i of a} ${a i plus 1} ${3 of a minus 1}`.
That's all about this case.

Your faithful student, Spike.
