Dear Princess Celestia: Case.

Today I learned this case.
    I said “a" "b” ‘c’ 'dʼ.
That's all about this case.

Your faithful student, Spike.
