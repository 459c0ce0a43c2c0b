Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that Gilda's pie is 1?
    I said Gilda’s pie plus Gildaʼs pie.
    I said 1 isn’t 2.
That's all about this case.

Your faithful student, Spike.
