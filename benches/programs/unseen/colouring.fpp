(Finds the fewest colours for each of many random maps, by backtracking.)
Dear Princess Celestia: Colouring.
I know that the regions always is 22.
I know that the seed is 5.
I know that the attempts is 0.
I know that the borders has many arguments.
I know that the paint has many numbers.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides.
That's all about the roll.

I learned the cell with a number using the numbers row and column.
    Then you get [row minus 1] times the regions plus column.
That's all about the cell.

I learned drawing a map.
    For every i from 1 up to the regions times the regions,
        the borders i is no.
    That's what I did.
    For every i from 1 up to the regions,
        the paint i is 0.
        For every j from 1 up to i minus 1,
            If [the roll using 100] is less than 40,
                the borders [the cell using i and j] is yes.
                the borders [the cell using j and i] is yes.
            That's what I would do.
        That's what I did.
    That's what I did.
That's all about drawing a map.

I learned fitting with an argument using the numbers region and colour.
    For every other from 1 up to region minus 1,
        If the borders [the cell using region and other] and the paint other is colour,
            Then you get no.
        That's what I would do.
    That's what I did.
    Then you get yes.
That's all about fitting.

I learned painting with an argument using the numbers region, used and limit.
    If region is more than the regions, then you get yes. That's what I would do.
    Did you know that the choices is if used is less than limit then used plus 1 or else limit?
    For every colour from 1 up to the choices,
        the attempts got one more.
        If fitting using region and colour,
            the paint region is colour.
            Did you know that the highest is if colour is more than used then colour or else used?
            If painting using region plus 1, the highest and limit,
                Then you get yes.
            That's what I would do.
            the paint region is 0.
        That's what I would do.
    That's what I did.
    Then you get no.
That's all about painting.

Today I learned about cartography.
    I heard the maps the next number.
    Did you know that the total is 0?
    Did you know that the most is 0?
    Did you know that the checksum is 0?
    For every map from 1 up to the maps,
        I would drawing a map.
        Did you know that the palette is 1?
        As long as not [painting using 1, 0 and the palette],
            the palette got one more.
        That's what I did.
        add the palette to the total.
        If the palette is more than the most, the most becomes the palette. That's what I would do.
        For every colour in the paint,
            the checksum becomes [the checksum times 7 plus colour] modulo 1000003.
        That's what I did.
    That's what I did.
    I said "Colours: " the total ", at most " the most.
    I said "Attempts: " the attempts.
    I said "Checksum: " the checksum.
That's all about cartography.
Your faithful student, Rarity.
