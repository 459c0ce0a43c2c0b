Dear Princess Celestia: Case.

I learned the gap with a number using the number a using the number b.
    Then you get a minus b.
That's all about the gap with a number using the number a using the number b.

I learned the sum using a, b.
    Then you get a plus b.
That's all about the sum using a, b.

I learned about baking.
    I said "baked".
That's all about about Baking.

I learned to hum.
    I said "hummed".
That's all about hum.

Today I learned it.
    I said [the gap using 9 using 4] " " the sum using 1, 2.
    I would baking.
    I would to hum.
That's all about IT.

Your faithful student, Spike.
