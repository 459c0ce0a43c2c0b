Dear Princess Celestia: Case.

Today I learned this case.
    I said `${2 is no more than 2} ${3 is not greater than 2} ${2 isn't more than 1} ${2 is no less than 2} ${1 is not less than 2} ${2 isn't less than 1}`.
That's all about this case.

Your faithful student, Spike.
