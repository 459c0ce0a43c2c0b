Dear Princess Celestia: Weaving. (Arrays in fields, with computed indexes.)

I know that the warp has many numbers.
I know that the weft has many numbers.
I know that the cloth has many numbers.

I learned weaving using the number size.
    For every row from 0 to size minus 1, for every column from 1 to size,
        Did you know that the thread is 0?
        For every k from 0 to size minus 1,
            Did you know that across is the warp at row times size plus k plus 1?
            I would add across times the weft at k times size plus column to the thread.
        That's what I did.
        the cloth at row times size plus column is the thread.
    That's what I did. That's what I did.
That's all about weaving.

Today I learned the loom.
    I heard size.
    For every i from 1 to size times size,
        the warp i is i modulo 7 divided by 4. the weft i is i modulo 5 divided by 8.
    That's what I did.
    I remembered weaving using size.
    Did you know that the total is 0?
    For every stitch in the cloth, add stitch to the total. That's what I did.
    I said the total.
That's all about the loom.

Your faithful student, Rarity.
