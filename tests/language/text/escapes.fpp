Dear Princess Celestia: Case.

Today I learned this case.
    I said "a\tb\\\"\'\x41\u0042\u{1F984}\uD83E\uDD84\n" the code of '\0' the code of '\r'.
That's all about this case.

Your faithful student, Spike.
