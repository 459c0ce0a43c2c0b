Dear Princess Celestia: Parasprite.

I know that the column is 0.
I know that the row is 0.
I know that the energy is 0.

I learned Parasprite using the number x and the number y and the number strength.
    the column becomes x. the row becomes y. the energy becomes strength.
That's all about Parasprite.

I learned fluttering using the number direction and the number width.
    With regard to direction:
        In the case of 0: the column becomes [the column plus 1] modulo width.
        In the case of 1: the column becomes [the column plus width minus 1] modulo width.
        In the case of 2: the row becomes [the row plus 1] modulo width.
        If all else fails: the row becomes [the row plus width minus 1] modulo width.
    That's what I did.
    the energy got one less.
That's all about fluttering.

Your faithful student, Fluttershy.

Dear Princess Celestia: Infestation.

I know that the side always is 64.
I know that the crops has many numbers.
I know that the swarm has many Parasprites.
I know that the births is 0.
I know that the seed is 43.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides.
That's all about the roll.

I learned living a day.
    For every sprout from 1 up to 150,
        Did you know that the plot is 1 plus [the roll using the side times the side]?
        If [the crops at the plot] is less than 12, add 4 to the crops the plot. That's what I would do.
    That's what I did.
    Did you know that the survivors has many Parasprites?
    For every pest in the swarm,
        pest would fluttering using [the roll using 4] and the side.
        Did you know that the plot is pest remembered the row times the side plus pest remembered the column plus 1?
        add [the crops at the plot] to pest remembered the energy.
        the crops the plot becomes 0.
        If pest remembered the energy is more than 20,
            subtract 10 from pest remembered the energy.
            add [a brand new Parasprite using pest remembered the column and pest remembered the row and 10] to the survivors.
            the births got one more.
        That's what I would do.
        If pest remembered the energy is more than 0, add pest to the survivors. That's what I would do.
    That's what I did.
    the swarm becomes the survivors.
That's all about living a day.

Today I learned about swarms.
    I heard the days the next number.
    For every patch from 1 up to the side times the side, add 4 to the crops. That's what I did.
    For every i from 0 up to the side minus 1,
        add [a brand new Parasprite using i and i and 10] to the swarm.
    That's what I did.
    For every day from 1 up to the days, I would living a day. That's what I did.
    I said "Swarm: " the length of the swarm.
    I said "Births: " the births.
That's all about swarms.

Your faithful student, Pinkie Pie.
