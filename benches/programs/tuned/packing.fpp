Dear Princess Celestia: Saddlebag Packing.

(Branch and bound: shares parcels among four ponies so that the heaviest load is as light as can be.)
I know that the ponies always is 4.
I know that the best is 0.
I know that the attempts is 0.

I learned trying using many numbers parcels and many numbers loads and the number turn and the number heaviest.
    the attempts got one more.
    If turn is more than the length of parcels,
        the best becomes heaviest.
        Then you get nothing.
    That's what I would do.
    Did you know that the weight is parcels turn?
    For every pony from 1 up to the ponies,
        Did you know that the before is loads pony?
        Did you know that the after is the before plus the weight?
        Did you know that the peak is if the after is more than heaviest then the after or else heaviest?
        If the peak is less than the best,
            loads pony becomes the after.
            I would trying using parcels and loads and turn plus 1 and the peak.
            loads pony becomes the before.
        That's what I would do.
        (Ponies who carry nothing yet are all alike.)
        If the before is 0, then you get nothing. That's what I would do.
    That's what I did.
That's all about trying.

Today I learned about fair loads.
    I heard the journeys the next number.
    Did you know that the seed is 31?
    Did you know that the total is 0?
    For every journey from 1 up to the journeys,
        Did you know that the luggage has many numbers?
        For every parcel from 1 up to 12,
            the seed becomes the seed times 16807 modulo 2147483647.
            add the seed modulo 90 plus 10 to the luggage.
        That's what I did.
        Did you know that the backs has the numbers 0, 0, 0 and 0?
        the best becomes 100000.
        I would trying using the luggage and the backs and 1 and 0.
        add the best to the total.
    That's what I did.
    I said "Heaviest loads: " the total.
    I said "Attempts: " the attempts.
That's all about fair loads.

Your faithful student, Derpy.
