Dear Princess Celestia: Shapes.

I know that the log is a word.

Today I learned a lesson.
    Did you know that ws are the words "a" and "b"? Did you know that w is "pony"? Did you know that c is 'c'?
    Did you know that the first is a word?
    For every part in ws, the first becomes the first part. That's what I did. P.S. warns
    Did you know that the second is empty?
    Did you know that the third is `${the second}!`? P.S. warns
    add "a" to the log. P.S. warns
    Did you know that the line is ""?
    For every part in ws,
        add part to the line. P.S. warns
        If part is w, I said the line. the line becomes empty. That's what I would do.
    That's what I did.

    Did you know that the list is a word?
    For every i from 1 up to 2,
        If i is 1, the list becomes "a". Otherwise, add ", b" to the list. That's what I would do.
    That's what I did.
    Did you know that the guarded is a word?
    If the guarded is not nothing, add "a" to the guarded. That's what I would do.
    I said the first the third the list the guarded.
That's all about a lesson.

Your faithful student, Spike.
