Dear Celestia: Case.

Today I learned x.
    I said 1.
That's all about x.

Your faithful student,
my dear Spike
