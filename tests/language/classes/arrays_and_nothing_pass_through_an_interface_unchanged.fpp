Filler:
I learned filling with a word using the numbers jars and the word note.
Your faithful student, A.

Dear Celestia and Filler: Case.

I learned filling with a word using the numbers jars and the word note.
    jars 2 is 1.
    Then you get note.
That's all about filling.

Today I learned it.
    Did you know that f is the Filler this report?
    Did you know that a has many numbers?
    I said f would filling using a and nothing.
    I said a.
That's all about it.

Your faithful student, B.
