Dear Princess Celestia: The Post Office. (A hash table with linear probing.)

Today I learned filing.
    I heard size.
    Did you know that holes is 65537?
    Did you know that the keys has many numbers? Did you know that the counts has many numbers?
    For every i from 1 to holes, the keys i is 0. the counts i is 0. That's what I did.
    Did you know that seed is 1? Did you know that the probes is 0?
    For every i from 1 to size,
        seed becomes seed times 48271 modulo 2147483647.
        Did you know that key is seed modulo 45000 plus 1?
        Did you know that hole is key times key modulo holes plus 1?
        As long as the keys hole is not 0 and the keys hole is not key,
            hole becomes hole modulo holes plus 1.
            the probes got one more.
        That's what I did.
        the keys hole is key.
        the counts hole got one more.
    That's what I did.
    I said the probes " " the counts 2.
That's all about filing.

Your faithful student, Derpy Hooves.
