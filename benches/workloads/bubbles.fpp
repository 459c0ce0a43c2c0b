Dear Princess Celestia: The Bubble Bath. (A bubble sort: two reads and a swap in each round.)

Today I learned bathing.
    I heard size.
    Did you know that the suds has many numbers?
    Did you know that seed is 1?
    For every i from 1 to size, seed becomes seed times 48271 modulo 2147483647. the suds i is seed modulo 100000. That's what I did.
    Did you know that the swaps is 0?
    For every top from size minus 1 down to 1,
        For every i from 1 to top,
            If the suds i is more than the suds at i plus 1,
                Did you know that held is the suds i?
                the suds i is the suds at i plus 1.
                the suds at i plus 1 is held.
                the swaps got one more.
            That's what I would do.
        That's what I did.
    That's what I did.
    I said the swaps " " the suds size.
That's all about bathing.

Your faithful student, Pinkie Pie.
