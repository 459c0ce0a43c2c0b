Named:
I know that title is a word.
I know that rank is 1.
Your faithful student, A.

Dear Greeter and Named:
I learned greeting using the word whom.
Your faithful student, B.

Dear Celestia and Greeter: Mayor.

I know that title is "Mayor".

I learned greeting using the word whom.
    I said title " greets " whom.
That's all about greeting.

Your faithful student, C.

Dear Celestia: Case.

Today I learned it.
    Did you know that g is a Greeter a brand new Mayor?
    Did you know that n is the Named g?
    n remembered title is now "Madam".
    n remembered rank got one more.
    g would greeting using "you".
    I said g would rank " " n.
    I said n is g.
That's all about it.

Your faithful student, D.
