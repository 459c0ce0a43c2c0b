Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many numbers?
    I said 5 of a.
    3 of a got one more.
    I said a.
    I said the code of 9 of "ab".
That's all about this case.

Your faithful student, Spike.
