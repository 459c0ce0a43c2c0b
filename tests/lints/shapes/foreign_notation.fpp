Dear Princess Celestia: Shapes.

Today I learned a lesson.
    Did you know that xs are the numbers 2, 4 and 5? Did you know that ys are the numbers 1, 2 and 3?
    Did you know that ws are the words "a" and "b"? Did you know that w is "pony"? Did you know that c is 'c'?
    Did you know that i is 1?

    I said xs(i). P.S. warns
    I said w(1). P.S. warns
    I said xs (the list).
    I said "Hi, ${w}". P.S. warns
    I said "Hi, {w}". P.S. warns
    I said "Hi, $w". P.S. warns
    I said "%d apples" i. P.S. warns
    I said `Hi, ${w}` " costs $5 {each}".
    Did you know that the month is the number 010? P.S. warns
    I said 007 " " 0.5 " " 0.
That's all about a lesson.

Your faithful student, Spike.
