Dear Princess Celestia: Case.

I know that the guests has many words.

Today I learned it.
    add "Rarity" to the guests.
    I would add 'S' to the guests.
    Did you know that jars has many numbers?
    jars 2 is 5.
    add the length of jars to jars.
    add 1 to jars 2.
    I said the guests " / " jars.
That's all about it.

Your faithful student, Spike.
