Dear Princess Celestia: Case.

I know that n is 0.

Today I learned it.
    Did you know that a is a brand new Case?
    Did you know that b is a?
    b remembered n got one more.
    I said `${a would n} ${a is b} ${a is this report} ${a is not brand new Case} ${a} ${a is "Case"}`.
That's all about it.

Your faithful student, Spike.
