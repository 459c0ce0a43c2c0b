Dear Princess Celestia: The Checklist. (A binary heap in a field, behind small methods.)

I secretly know that the tasks has many numbers.
I secretly know that the count is 0.

I secretly learned swapping using i and j.
    Did you know that held is the tasks i?
    the tasks i is the tasks j. the tasks j is held.
That's all about swapping.

I secretly learned adding using task.
    the count got one more. the tasks the count is task.
    Did you know that child is the count?
    As long as child is more than 1,
        Did you know that parent is the floor of divide child by 2?
        If the tasks parent is no more than the tasks child, then you get nothing. That's what I would do.
        I would swapping using parent and child. child becomes parent.
    That's what I did.
That's all about adding.

I secretly learned the most urgent with a number.
    Did you know that urgent is the tasks 1?
    the tasks 1 is the tasks the count. the count got one less.
    Did you know that parent is 1?
    As long as parent times 2 is no more than the count,
        Did you know that child is parent times 2?
        If child is less than the count and the tasks at child plus 1 is less than the tasks child, child got one more. That's what I would do.
        If the tasks parent is no more than the tasks child, then you get urgent. That's what I would do.
        I would swapping using parent and child. parent becomes child.
    That's what I did.
    Then you get urgent.
That's all about the most urgent.

Today I learned planning.
    I heard size.
    Did you know that seed is 1?
    For every i from 1 to size, seed becomes seed times 48271 modulo 2147483647. I would adding using seed. That's what I did.
    Did you know that the checksum is 0?
    For every i from 1 to size,
        the checksum becomes the remainder of the checksum times 31 plus the most urgent divided by 1000003.
    That's what I did.
    I said the checksum.
That's all about planning.

Your faithful student, Twilight Sparkle.
