Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 5?
    Did you know that ok is yes?
    I said x is 5 and x is 4.
    I said x is 2 and 3.
    I said x is 5 and ok.
    I said x is 4 and 1 and not ok.
That's all about this case.

Your faithful student, Spike.
