Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 5?
    n is now nothing.
    I said n.
    I said n is nothing.
    I said "" is the word nothing.
    Did you know that late is nothing?
    I said late.
    late is now 2.
That's all about this case.

Your faithful student, Spike.
