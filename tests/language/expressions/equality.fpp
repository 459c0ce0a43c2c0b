Dear Princess Celestia: Case.

Today I learned this case.
    I said `${1 is 1} ${1 was 2} ${1 has 1} ${1 had 2} ${1 are 1} ${1 were 2} ${1 have 1} ${1 is equal to 2}`.
That's all about this case.

Your faithful student, Spike.
