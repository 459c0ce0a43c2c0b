Dear Princess Celestia: Case.

Today I learned this case.
    I heard the reply.
    I said the reply plus 1.
That's all about this case.

Your faithful student, Spike.
