Dear Princess Celestia: Shapes.

I know that the age is 0.

I learned the square using n. Then you get n times n. That's all about the square.
I learned the roll. the age got one more. Then you get the age. That's all about the roll.

I learned ageing using the number the age.
    the age becomes the age. P.S. warns
That's all about ageing.

I learned wiping using the numbers zs and the word w.
    zs becomes many numbers. P.S. warns
    w 1 is 'A'. P.S. warns
That's all about wiping.

Today I learned a lesson.
    Did you know that xs are the numbers 2, 4 and 5? Did you know that ys are the numbers 1, 2 and 3?
    Did you know that the total is 0? Did you know that n is 3?

    If n is 3, Did you know that the total is 5? That's what I would do. P.S. warns
    While n is 4, Did you know that n is n plus 1? I said n. That's what I did. P.S. warns
    Did you know that the totl is now 5? P.S. warns
    I heard total. P.S. warns
    I heard n and the total. P.S. warns
    I heard the pause.
    Did you know that the spare is 0?

    For every x in xs, x got one more. That's what I did. P.S. warns
    For every x in ys, x got one more. I said x. That's what I did.
    n becomes 1. P.S. warns
    n becomes 2.
    n becomes n. P.S. warns
    xs 1 becomes xs 1. P.S. warns
    Did you know that k is 1? k got one more.
    While n is less than 9, n got one more. That's what I did.

    For every row from 1 up to 2,
        For every row from 1 up to 4, I said row. That's what I did. P.S. warns
        For every column from 1 up to 4, I said column. That's what I did.
    That's what I did.
    For every number row from 1 up to 2,
        If n is 9, For every number row from 3 to 1, I said row. That's what I did. That's what I would do. P.S. warns
    That's what I did.
    For every y in xs,
        For every y in ys, I said y. That's what I did. P.S. warns
        I said y.
    That's what I did.
    For every y in xs, I said y. For every y in ys, I said y. That's what I did. That's what I did.
    For every n from 1 up to 2, I said n. That's what I did.
    For every n from 1 up to 2, While n is 1, n got one more. That's what I did. That's what I did.

    I would the square using n. P.S. warns
    I said "Roll: ", the roll. P.S. warns
    I would the roll.
    I said the total.
That's all about a lesson.

Your faithful student, Spike.
