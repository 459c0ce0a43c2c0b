Dear Princess Celestia: Case.

Today I learned this case.
    I said `${yes}${true}${right}${correct} ${no}${false}${wrong}${incorrect}`.
That's all about this case.

Your faithful student, Spike.
