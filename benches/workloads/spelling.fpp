Dear Princess Celestia: Two Songs Alike. (Indexing words beyond ASCII, and a table of numbers.)

Today I learned comparing songs.
    I heard size.
    Did you know that ours is ""? Did you know that theirs is ""? Did you know that row has the numbers 0?
    For every i from 1 to size,
        add the character for add 945 and i times i modulo 23 to ours.
        add the character for add 945 and i times 7 modulo 19 to theirs.
        row at i plus 1 is 0.
    That's what I did.
    For every letter note in ours,
        Did you know that corner is 0?
        For every j from 1 to size,
            Did you know that above is row at j plus 1?
            If note is theirs j, row at j plus 1 is corner plus 1.
            Otherwise if row j is more than above, row at j plus 1 is row j.
            That's what I would do.
            corner becomes above.
        That's what I did.
    That's what I did.
    I said row at size plus 1.
That's all about comparing songs.

Your faithful student, Sweetie Belle.
