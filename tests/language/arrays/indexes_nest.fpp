Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 3, 1, 2?
    Did you know that w has the words "ab", "cd", "ef"?
    I said a a 1.
    I said 2 of a of w.
    I said 1 of 3 of w.
    I said w 2 2.
That's all about this case.

Your faithful student, Spike.
