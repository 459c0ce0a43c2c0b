Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 0?
    I said if x is 0 then "zero" or else x got one more.
    I said when no then 1 or else if no then 2 or else 3 plus 1.
    I said if yes then nothing or else 1.
    I said x.
That's all about this case.

Your faithful student, Spike.
