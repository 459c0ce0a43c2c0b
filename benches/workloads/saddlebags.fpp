Dear Princess Celestia: Packing for the Gala. (A knapsack, filled from the top down.)

Today I learned packing.
    I heard room.
    Did you know that the best has many numbers?
    For every load from 0 to room, the best at load plus 1 is 0. That's what I did.
    Did you know that seed is 1?
    For every gown from 1 to 2000,
        seed becomes seed times 48271 modulo 2147483647.
        Did you know that weight is seed modulo 400 plus 1?
        Did you know that worth is seed modulo 997?
        For every load from room plus 1 down to weight plus 1,
            Did you know that packed is [the best at load minus weight] plus worth?
            If packed is more than the best load, the best load is packed. That's what I would do.
        That's what I did.
    That's what I did.
    I said the best at room plus 1.
That's all about packing.

Your faithful student, Rarity.
