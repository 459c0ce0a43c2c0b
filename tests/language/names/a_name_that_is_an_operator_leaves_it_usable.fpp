Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that remainder is 7?
    Did you know that times is 2?
    I said remainder remainder 4 times times.
    I said "left: " remainder " " times.
That's all about this case.

Your faithful student, Spike.
