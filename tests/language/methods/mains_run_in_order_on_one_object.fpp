Dear Princess Celestia: Case.

I know that n is 0.

Today I learned b.
    n got one more.
That's all about b!

Today I learned a.
    I said n.
That's all about a!

Your faithful student, Spike.
