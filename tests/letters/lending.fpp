Pet:
I learned clone with a Pet.
Your faithful student, Fluttershy.

Dear Princess Celestia and Pet: Rabbit.
I learned clone with a Pet.
    Then you get a brand new Rabbit.
That's all about clone.
Your faithful student, Fluttershy.

Dear Rabbit: Angel.
Your faithful student, Fluttershy.

Dear Princess Celestia: Lending.

I know that the seeds has the numbers 1, 2.

I learned spoiling with a number using many numbers jars.
    jars 1 is 50.
    Then you get 7.
That's all about spoiling.

I learned in order.
    Did you know that jars has the numbers 1, 2?
    I would pushing using jars and spoiling using jars.
    I said jars.
That's all about in order.

I learned twins.
    Did you know that jars has the numbers 1, 2?
    Did you know that same is jars?
    I said the dot using jars and same.
    I would copying using jars and same.
That's all about twins.

I learned gaps.
    Did you know that jars has the numbers 1, 2?
    I said the dot using jars and jars.
    jars 1 is nothing.
    I said the dot using jars and jars.
That's all about gaps.

I learned replanting.
    the seeds 1 is the seeds 2 plus 10.
That's all about replanting.

I learned calling back.
    I said watching using the seeds and this report.
    I said the seeds.
That's all about calling back.

I learned borrowing.
    Did you know that guests has the words "Tank", "Opal"?
    I said the first sorted using guests.
    I said guests.
That's all about borrowing.

I learned showing using a Pet pet.
    I said the twin using pet.
That's all about showing.

I learned upcasting.
    I said the kind using a brand new Angel.
    I would showing using the Rabbit the favourite.
That's all about upcasting.

I learned addresses with an argument.
    Did you know that jars has the numbers 1, 2?
    Did you know that first is the address using jars?
    Did you know that second is the changing address using jars?
    Then you get first is second and second is the address using jars.
That's all about addresses.

Your faithful student, Applejack.
