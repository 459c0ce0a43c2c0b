Dear Princess Celestia: Case.

Today I learned this case.
    I said the character for 0xD800.
That's all about this case.

Your faithful student, Spike.
