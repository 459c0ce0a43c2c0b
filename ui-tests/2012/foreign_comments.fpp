Dear Princess Celestia: Errands.
Today I learned:
    I said "market". (the first stop)
    P.S. bring a basket.
    I said "home".
Your faithful student, Spike.
