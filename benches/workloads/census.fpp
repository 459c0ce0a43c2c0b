Dear Princess Celestia: The Bunny Census. (A counting sort: items that serve as indexes.)

Today I learned counting bunnies.
    I heard rounds.
    Did you know that size is 20000?
    Did you know that the ages has many numbers?
    Did you know that seed is 1?
    For every i from 1 to size, seed becomes seed times 48271 modulo 2147483647. the ages i is seed modulo 500 plus 1. That's what I did.
    Did you know that the checksum is 0?
    For every round from 1 to rounds,
        Did you know that the counts has many numbers?
        Did you know that the parade has many numbers?
        For every age from 1 to 500, the counts age is 0. That's what I did.
        For every i from 1 to size, the parade i is 0. That's what I did.
        For every age in the ages, the counts age got one more. That's what I did.
        For every age from 2 to 500, add the counts at age minus 1 to the counts age. That's what I did.
        For every i from size down to 1,
            Did you know that age is the ages i?
            Did you know that place is the counts age?
            the parade place is i.
            the counts age is place minus 1.
        That's what I did.
        add the parade round to the checksum.
        the ages round is round modulo 500 plus 1.
    That's what I did.
    I said the checksum.
That's all about counting bunnies.

Your faithful student, Fluttershy.
