Dear Celestia:
I learned nothing.
Your faithful student, Dr. O'Hooves Dear Celestia: Case.

Today I learned x.
    I said "one".
That's all about x.

Your faithful student, Me.
