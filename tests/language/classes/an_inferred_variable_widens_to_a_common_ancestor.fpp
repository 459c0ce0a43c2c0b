Dear Celestia: Pet.

Your faithful student, A.

Dear Pet: Cat.

Your faithful student, B.

Dear Pet: Dog.

Your faithful student, C.

Dear Celestia: Case.

Today I learned it.
    Did you know that p is nothing?
    p is now a brand new Cat.
    p is now a brand new Dog.
    I said p.
That's all about it.

Your faithful student, D.
