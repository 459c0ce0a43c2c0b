Dear Celestia: Animal.

We know that legs is 4.

I learned Animal.
    I said "animal " legs.
That's all about Animal.

Your faithful student, A.

Dear Animal: Bird.

I know that wings is legs minus 2.

I learned Bird using the name kind.
    I said kind " " wings.
That's all about Bird.

Your faithful student, B.

Dear Bird: Owl.

Your faithful student, C.

Dear Celestia: Case.

Today I learned it.
    I said a brand new Owl using 'owl'.
That's all about it.

Your faithful student, D.
