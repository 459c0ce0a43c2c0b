Scroll:
I know that ink is a word.
Your faithful student, Spike.

Dear Princess Celestia and Scroll: Case.

I know that ink is "".
Finally, I know that the archive is "".

Today I learned it.
    Did you know that rows has the words ""?
    Did you know that other is a brand new Case?
    Did you know that scroll is the Scroll a brand new Case?
    Did you know that mood is ""?
    For every i from 1 to 300,
        add "ab" to rows 1.
        add "cd" to other remembered ink.
        add "ef" to scroll remembered ink.
        add "gh" to the archive.
        mood is now if i modulo 2 is 0 then mood plus "up" or else mood plus "down".
        rows 1 i is 'x'.
        scroll remembered ink i is 'y'.
    That's what I did.
    I said `${the length of rows 1} ${the length of mood} ${the length of the archive}`.
    I said `${rows 1 300}${rows 1 301} ${scroll remembered ink 300}${scroll remembered ink 301}`.
That's all about it.

Your faithful student, Spike.
