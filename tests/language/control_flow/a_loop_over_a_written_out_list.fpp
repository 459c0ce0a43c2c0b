Dear Princess Celestia: Case.

Today I learned this case.
    For every name in 'Zecora' and 'Z' and "Zebra":
        I said name.
    That's what I did.
    For every number n in 1 plus 1, 3:
        I said n.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
