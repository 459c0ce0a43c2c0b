Dear Princess Celestia: A Trap.

I know that the age is 0.

I learned ageing using the number the age.
    the age becomes the age.
That's all about ageing.

Today I learned a lesson.
    I would ageing using 5.
    I said the age.
That's all about a lesson.

Your faithful student, Spike.
