Dear Princess Celestia: Hoard.

(A big whole number, in piles of four digits with the lowest first.)
I know that the piles has many numbers.

I learned Hoard using the number gems. add gems to the piles. That's all about Hoard.

I learned growing using the number factor.
    Did you know that the carry is 0?
    For every i from 1 up to the length of the piles,
        Did you know that the heap is the piles i times factor plus the carry?
        the piles i becomes the heap modulo 10000.
        the carry becomes the floor of [the heap divided by 10000].
    That's what I did.
    As long as the carry is more than 0,
        add the carry modulo 10000 to the piles.
        the carry becomes the floor of [the carry divided by 10000].
    That's what I did.
That's all about growing.

I learned gathering using many numbers extras.
    Did you know that the carry is 0?
    Did you know that i is 1?
    As long as i is no more than the length of extras or the carry is more than 0,
        If i is more than the length of the piles, add 0 to the piles. That's what I would do.
        Did you know that the heap is the piles i plus the carry?
        If i is no more than the length of extras, add extras i to the heap. That's what I would do.
        the piles i becomes the heap modulo 10000.
        the carry becomes the floor of [the heap divided by 10000].
        i got one more.
    That's what I did.
That's all about gathering.

Your faithful student, Spike.

Dear Princess Celestia: Dragon Greed.

I learned the digit sum with a number using many numbers groups.
    Did you know that the total is 0?
    For every group in groups,
        Did you know that the rest is group?
        As long as the rest is more than 0,
            add the rest modulo 10 to the total.
            the rest becomes the floor of [the rest divided by 10].
        That's what I did.
    That's what I did.
    Then you get the total.
That's all about the digit sum.

Today I learned about adding factorials.
    I heard the birthdays the next number.
    Did you know that the gift is a brand new Hoard using 1?
    Did you know that the cave is a brand new Hoard using 0?
    For every birthday from 1 up to the birthdays,
        the gift would growing using birthday.
        the cave would gathering using the gift remembered the piles.
    That's what I did.
    I said "Gift: " [the digit sum using the gift remembered the piles].
    I said "Cave: " [the digit sum using the cave remembered the piles].
That's all about adding factorials.

Your faithful student, Spike.
