Dear Princess Celestia: Case.

Today I learned this case.
    I said `${12 is "12"} ${12 is less than "3"} ${yes is "true"} ${'a' is "a"} ${1 is yes}`.
That's all about this case.

Your faithful student, Spike.
