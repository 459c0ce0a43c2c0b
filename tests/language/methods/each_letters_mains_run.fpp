Dear Celestia: First.

Today I learned x.
    I said 1.
That's all about x.

Your faithful student, A.

Dear First: Case.

Today I learned y.
    I said 2.
That's all about y.

Your faithful student, B.
