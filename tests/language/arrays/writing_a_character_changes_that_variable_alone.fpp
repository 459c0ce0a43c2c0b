Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that v is "hat"?
    Did you know that w is v?
    w 1 is 'ç'.
    w 4 is 's'.
    v 2 is 'o'.
    I said v " " w.
That's all about this case.

Your faithful student, Spike.
