Dear Princess Celestia: Case.

I know that hay has many numbers.
I know that oats has many numbers.

I learned filling using the number n.
    For every i from 1 to 2,
        hay i is i.
        oats at i plus 1 is n.
    That's what I did.
    I said `${hay} / ${oats}`.
That's all about filling.

Today I learned it.
    oats 1 is 0.
    I would filling using 9.
    hay becomes oats.
    I would filling using 7.
That's all about it.

Your faithful student, Spike.
