Dear Celestia: Case.

Finally, I know that a is Other remembered b plus 1.

Today I learned it.
    I said a.
That's all about it.

Your faithful student, A.

Dear Celestia: Other.

Finally, I know that b is the length of "four".

Your faithful student, B.
