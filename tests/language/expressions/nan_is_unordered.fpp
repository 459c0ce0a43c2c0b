Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0 divided by 0?
    I said `${n is n} ${n is not n} ${n is no more than 1} ${n is no less than 1}`.
That's all about this case.

Your faithful student, Spike.
