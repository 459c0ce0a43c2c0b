Dear Princess Celestia: Case.

Today I learned this case.
    Did you
    know (really) that red (ripe) apples is 3?
    I said red
    apples.
That's all about this case.

Your faithful student, Spike.
