Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the 90's hits is 2?
    I said "Total: " 12'!'.
    I said 1.5' ' the 90's hits.
That's all about this case.

Your faithful student, Spike.
