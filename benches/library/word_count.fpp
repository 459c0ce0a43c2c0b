Remember when I wrote about the Library.

Dear Princess Celestia: Counting Words. (Lines of ten words each, cut up and counted in a map.)

Today I learned counting.
    I heard size.
    Did you know that the tally is a brand new Ledger?
    Did you know that seed is 1?
    For every row from 1 up to size divided by 10,
        Did you know that the line is ""?
        For every column from 1 up to 10,
            seed becomes [seed times 48271] modulo 2147483647.
            the line becomes the line "word" [seed modulo 20000] " ".
        That's what I did.
        For every token in [the pieces using the line and ""],
            Did you know that seen is the tally remembered the entry using token?
            If seen is nothing, seen becomes 0. That's what I would do.
            the tally would storing using token and seen plus 1.
        That's what I did.
    That's what I did.
    Did you know that most is 0?
    For every key in [the tally remembered the keys],
        most becomes the larger using most and [the tally remembered the entry using key].
    That's what I did.
    I said [the tally remembered the size] " " most.
That's all about counting.

Your faithful student, Twilight Sparkle.
