Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 9?
    Did you know that b has the numbers 1, 2?
    Did you know that c has the numbers 3, 0?
    I said `${a is less than b} ${c is more than b} ${c is no more than b} ${c is no less than b}`.
    Did you know that v has the words "a", "z"?
    Did you know that w has the words "b", "a"?
    I said v is less than w.
That's all about this case.

Your faithful student, Spike.
