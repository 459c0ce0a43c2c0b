Dear Princess Celestia: Case.

Today I learned this case.
    For every c from '\uD7FF' to '\uE000':
        I said the code of c.
    That's what I did.
    For every c from '\x01' down to '\0':
        I said the code of c.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
