Dear Princess Celestia: Everfree Walks.

(Counts the walks of 12 steps that never cross themselves, in forests with different thickets.)
I know that the width always is 12.
I know that the blocked has many arguments.
I know that the dead ends is 0.
I know that the seed is 5.

I learned planting.
    For every row from 1 up to the width,
        For every column from 1 up to the width,
            the seed becomes the seed times 48271 modulo 2147483647.
            Did you know that the edge is row is 1 or row is the width or column is 1 or column is the width?
            Did you know that the spot is [row minus 1] times the width plus column?
            the blocked the spot becomes the edge or the seed modulo 8 is 0.
        That's what I did.
    That's what I did.
That's all about planting.

I learned the walks with a number using the number spot and the number steps.
    If the blocked spot, then you get 0. That's what I would do.
    If steps is 0, then you get 1. That's what I would do.
    the blocked spot becomes yes.
    Did you know that the found is the walks using spot plus 1 and steps minus 1?
    add [the walks using spot minus 1 and steps minus 1] to the found.
    add [the walks using spot plus the width and steps minus 1] to the found.
    add [the walks using spot minus the width and steps minus 1] to the found.
    the blocked spot becomes no.
    If the found is 0, the dead ends got one more. That's what I would do.
    Then you get the found.
That's all about the walks.

Today I learned about getting lost.
    I heard the forests the next number.
    Did you know that the total is 0?
    For every forest from 1 up to the forests,
        I would planting.
        Did you know that the hut is 5 times the width plus 6?
        the blocked the hut becomes no.
        add [the walks using the hut and 12] to the total.
    That's what I did.
    I said "Walks: " the total.
    I said "Dead ends: " the dead ends.
That's all about getting lost.

Your faithful student, Zecora.
