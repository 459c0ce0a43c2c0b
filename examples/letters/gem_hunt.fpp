Remember when I wrote about the Library.

(Each line is a hunter's name, a colon, and the gems of one day's finds. A hunter may have several
lines. What share has each hunter, and how large was the middle find?)
Dear Princess Celestia: The Gem Hunt.

Today I learned how to settle the hunt.
    Did you know that the hauls is a brand new Ledger?
    Did you know that the finds has many numbers?
    Did you know that the hoard is 0?

    I heard the line.
    As long as the line is not nothing,
        Did you know that the halves is the pieces using the line and ":"?
        Did you know that the hunter is the trimming using the halves 1?
        Did you know that the haul is the hauls remembered the entry using the hunter?
        If the haul is nothing,
            the haul becomes 0.
        That's what I would do.
        For every piece in [the pieces using the halves 2 and ""],
            Did you know that the find is the value of piece?
            add the find to the finds.
            add the find to the haul.
            add the find to the hoard.
        That's what I did.
        the hauls would storing using the hunter and the haul.
        I heard the line.
    That's what I did.

    For every name in [the hauls remembered the keys],
        Did you know that the share is 100 times [the hauls remembered the entry using name] divided by the hoard?
        I said [the right padding using name and 8] [the left padding using [the decimals using the share and 1] and 5] "%".
    That's what I did.

    I would sorting using the finds.
    I said "The middle find: " the finds at [the ceiling using [the length of the finds] divided by 2].
That's all about how to settle the hunt.

Your faithful student, Rarity.
