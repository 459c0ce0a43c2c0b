Dear Celestia: Box.

I know that size is 0.

I learned Box using n.
    size is now n.
That's all about Box.

Your faithful student, A.

Dear Box: Case.

I learned Case.
    I said size.
    I remembered Box using 7.
That's all about Case.

Today I learned it.
    I said size.
That's all about it.

Your faithful student, B.
