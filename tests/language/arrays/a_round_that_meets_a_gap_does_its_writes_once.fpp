Dear Princess Celestia: Half a Round.

I know that the visits is 0.

Today I learned counting once.
    Did you know that the counts has the numbers 0, 0, 0, 0?
    Did you know that the log has many numbers?
    Did you know that the source has the numbers 5, 6?
    the source 4 is 8.
    For every i from 1 up to the length of the counts,
        the counts i got one more.
        the visits got one more.
        add i to the log.
        Did you know that found is the source i?
        If i is not 3, add found modulo 4 to the counts i. That's what I would do.
    That's what I did.
    I said the counts " " the log " " the visits.
That's all about counting once.

Your faithful student, Twilight Sparkle.
