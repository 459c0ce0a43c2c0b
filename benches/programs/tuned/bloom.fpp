Dear Princess Celestia: Gate Guard.

(A Bloom filter of 65536 bits, which remembers invitations.)
I secretly know that the flags has many numbers.

I learned Gate Guard.
    For every i from 1 up to 2048, add 0 to the flags. That's what I did.
That's all about Gate Guard.

I secretly learned the scramble with a number using the number start.
    Did you know that x is either start or [start doubled 13 times]?
    x becomes either x or [x rotated 17 times].
    Then you get either x or [x doubled 5 times].
That's all about the scramble.

I learned inviting using the number guest.
    Did you know that the hash is guest?
    For every round from 1 up to 4,
        the hash becomes the scramble using the hash.
        Did you know that the slot is [the hash rotated 21 times] plus 1?
        the flags the slot becomes [the flags at the slot] or [1 doubled [the hash And 31] times].
    That's what I did.
That's all about inviting.

I learned admitting with an argument using the number guest.
    Did you know that the hash is guest?
    For every round from 1 up to 4,
        the hash becomes the scramble using the hash.
        Did you know that the slot is [the hash rotated 21 times] plus 1?
        If [[the flags at the slot] And [1 doubled [the hash And 31] times]] is 0, then you get no. That's what I would do.
    That's what I did.
    Then you get yes.
That's all about admitting.

I learned the raised flags with a number.
    Did you know that the count is 0?
    For every group in the flags,
        Did you know that the rest is group?
        As long as the rest is not 0,
            the rest becomes the rest And [the rest minus 1].
            the count got one more.
        That's what I did.
    That's what I did.
    Then you get the count.
That's all about the raised flags.

Your faithful student, Shining Armor.

Dear Princess Celestia: Gala Security.

Today I learned about gatecrashers.
    I heard the galas the next number.
    Did you know that the seed is 41?
    Did you know that the admitted is 0?
    Did you know that the marks is 0?
    For every gala from 1 up to the galas,
        Did you know that the guard is a brand new Gate Guard?
        For every invitation from 1 up to 8000,
            the seed becomes the seed times 16807 modulo 2147483647.
            the guard would inviting using the seed.
        That's what I did.
        For every stranger from 1 up to 20000,
            the seed becomes the seed times 16807 modulo 2147483647.
            If the guard remembered admitting using the seed, the admitted got one more. That's what I would do.
        That's what I did.
        add the guard remembered the raised flags to the marks.
    That's what I did.
    I said the admitted " " the marks.
That's all about gatecrashers.

Your faithful student, Shining Armor.
