Dear Princess Celestia: Shapes.

Today I learned a lesson.
    Did you know that xs are the numbers 2, 4 and 5? Did you know that ys are the numbers 1, 2 and 3?
    Did you know that ws are the words "a" and "b"? Did you know that w is "pony"? Did you know that c is 'c'?
    Did you know that n is 3?

    I said w is no. P.S. warns
    I said n is not false. P.S. warns
    I said n is "three". P.S. warns
    I said c is 99. P.S. warns
    I said xs is 3. P.S. warns
    I said 1 is less than n is less than 5. P.S. warns
    I said w is 5.
    I said c is 5.
    I said c is "c".
    I said xs is ys.

    I said c plus n. P.S. warns
    I said n plus c. P.S. warns
    I said "Next: " 'a' plus 1. P.S. warns
    I said "" plus c plus n.
    I said w plus c plus n.
    I said [w 1] plus n.
    I said '$' plus n.
    I said n plus 'm'.

    I said ws has w. P.S. warns
    I said ws hasn't "a". P.S. warns
    I said w has "on". P.S. warns
    I said xs has nothing. P.S. warns
    I said xs is nothing.
    I said n has 3.

    For every word part in w, I said part. That's what I did. P.S. warns
    For every word in w, I said word. That's what I did. P.S. warns
    For every word part in ws, I said part. That's what I did.
That's all about a lesson.

Your faithful student, Spike.
