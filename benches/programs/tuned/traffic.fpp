Dear Princess Celestia: Cart.

I know that the position is 0.
I know that the speed is 0.
I know that the limit is 5.

I learned Cart using the number start and the number fastest.
    the position becomes start.
    the limit becomes fastest.
That's all about Cart.

I learned steering using the number gap and the argument distracted.
    If the speed is less than the limit, the speed got one more. That's what I would do.
    If the speed is more than gap, the speed becomes gap. That's what I would do.
    If distracted and the speed is more than 0, the speed got one less. That's what I would do.
That's all about steering.

Your faithful student, Big Macintosh.

Dear Princess Celestia: Market Day.

(Carts on a ring road, by the Nagel-Schreckenberg rules.)
I know that the road always is 3000.

Today I learned about traffic jams.
    I heard the ticks the next number.
    Did you know that the carts has many Carts?
    For every i from 0 up to 499,
        add [a brand new Cart using i times 6 and 4 plus i modulo 3] to the carts.
    That's what I did.
    Did you know that the seed is 9?
    Did you know that the distance is 0?
    Did you know that the stops is 0?
    For every tick from 1 up to the ticks,
        For every i from 1 up to the length of the carts,
            Did you know that the driver is the carts i?
            Did you know that the leader is the carts at i modulo the length of the carts plus 1?
            Did you know that the gap is [the leader remembered the position minus the driver remembered the position plus the road minus 1] modulo the road?
            the seed becomes the seed times 48271 modulo 2147483647.
            the driver would steering using the gap and [the seed modulo 100 is less than 20].
        That's what I did.
        For every wagon in the carts,
            wagon remembered the position becomes [wagon remembered the position plus wagon remembered the speed] modulo the road.
            add wagon remembered the speed to the distance.
            If wagon remembered the speed is 0, the stops got one more. That's what I would do.
        That's what I did.
    That's what I did.
    I said "Distance: " the distance.
    I said "Stops: " the stops.
That's all about traffic jams.

Your faithful student, Applejack.
