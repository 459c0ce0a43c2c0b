Dear Princess Celestia: Case.

Today I learned this case.
    i SAID 1 PLUS 2.
    DID YOU KNOW THAT x IS YES?
    I Said x.
That's all about this case.

Your faithful student, Spike.
