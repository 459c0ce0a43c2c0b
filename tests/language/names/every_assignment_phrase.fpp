Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 0?
    x is now x plus 1.
    x are now x plus 1.
    x is now like x plus 1.
    x are now like x plus 1.
    x now like x plus 1.
    x now likes x plus 1.
    x now become x plus 1.
    x now becomes x plus 1.
    x become x plus 1.
    x becomes x plus 1.
    x became x plus 1.
    x now is x plus 1.
    I said x.
That's all about this case.

Your faithful student, Spike.
