Dear Princess Celestia: Case.

Today I learned this case.
    I heard the reply.
That's all about this case.

Your faithful student, Spike.
