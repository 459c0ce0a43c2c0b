Dear Princess Celestia: Near Misses.

I learned the seat with a number using many numbers rows.
    Did you know that the answer is nothing?
    If the length of rows is 0, then you get 0. That's what I would do.
    For every i from 1 to the length of rows, the answer becomes i. That's what I did.
    If the answer is nothing, the answer becomes 0. That's what I would do.
    Then you get the answer.
That's all about the seat.

I learned the sum using a and b.
    Then you get a plus b.
That's all about the sum.

Today I learned a lesson.
    Did you know that n is 1 (the first of many)?
    Did you know that jars has the numbers 1, 2?
    For every i from 1 to the length of jars, I said i. That's what I did.
    n is now one more than n.
    one more than n.
    I said the sum using 1 and 2 plus n. (n plus 1)
    I said the floor of n plus 1.
    I said [the floor of n] divided by 2.
    I heard the guest.
    I said "Guest " plus the guest plus 1.
    I said the guest is "5".
    n is 3 (allow no_effect).
    If n is 1,
        n is 4. (allow hidden_change, no_effect)
    Otherwise:
        If n is 2, I said n. That's what I would do.
    That's what I would do.
That's all about a lesson.

Your faithful student, Spike.
