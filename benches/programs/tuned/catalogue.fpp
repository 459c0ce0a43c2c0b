Dear Princess Celestia: Library Catalogue.

I know that the syllables has the words "ap", "ple", "ra", "in", "bow", "twi", "light", "flut", "ter", "shy" and "pie".
I know that the seed is 29.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides plus 1.
That's all about the roll.

I learned the scroll with a word.
    Did you know that the text is ""?
    For every entry from 1 up to 40,
        For every part from 1 up to [the roll using 3],
            add [the syllables at [the roll using 11]] to the text.
        That's what I did.
        add " " to the text.
    That's what I did.
    Then you get the text.
That's all about the scroll.

I learned the headings with many words using the word text.
    Did you know that the found has many words?
    Did you know that the current is ""?
    For every symbol in text,
        If symbol is ' ',
            add the current to the found.
            the current becomes "".
        Otherwise if the current is "",
            add the character for [the code of symbol minus 32] to the current.
        Otherwise,
            add symbol to the current.
        That's what I would do.
    That's what I did.
    Then you get the found.
That's all about the headings.

I learned shelving using many words titles.
    For every i from 2 up to the length of titles,
        Did you know that the held is titles i?
        Did you know that j is i?
        As long as j is more than 1 and [titles at j minus 1] is more than the held,
            titles j becomes titles at j minus 1.
            j got one less.
        That's what I did.
        titles j becomes the held.
    That's what I did.
That's all about shelving.

Today I learned about indexing.
    I heard the volumes the next number.
    Did you know that the checksum is 0?
    Did you know that the repeats is 0?
    For every volume from 1 up to the volumes,
        Did you know that the cards is the headings using the scroll?
        I would shelving using the cards.
        Did you know that the index is ""?
        Did you know that the previous is ""?
        For every card in the cards,
            If card is the previous,
                the repeats got one more.
            Otherwise,
                add card ";" to the index.
            That's what I would do.
            the previous becomes card.
        That's what I did.
        For every symbol in the index,
            the checksum becomes [the checksum times 31 plus the code of symbol] modulo 1000000007.
        That's what I did.
    That's what I did.
    I said the repeats " " the checksum.
That's all about indexing.

Your faithful student, Twilight Sparkle.
