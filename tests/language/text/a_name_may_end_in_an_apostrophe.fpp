Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that Iris' age is 4?
    I said Iris' age ' ' Iris' age.
That's all about this case.

Your faithful student, Spike.
