Dear Princess Celestia: Grading Apples. (A quicksort in place, by recursion.)

I learned grading using the numbers crate, the number low and the number high.
    If low is no less than high, then you get nothing. That's what I would do.
    Did you know that pivot is crate high?
    Did you know that border is low?
    For every i from low to high minus 1,
        If crate i is less than pivot,
            Did you know that held is crate i?
            crate i is crate border. crate border is held.
            border got one more.
        That's what I would do.
    That's what I did.
    crate high is crate border. crate border is pivot.
    I would grading using crate, low and border minus 1.
    I would grading using crate, border plus 1 and high.
That's all about grading.

Today I learned the harvest.
    I heard size.
    Did you know that the apples has many numbers?
    Did you know that seed is 1?
    For every i from 1 to size, seed becomes seed times 48271 modulo 2147483647. the apples i is seed. That's what I did.
    I would grading using the apples, 1 and size.
    Did you know that the checksum is 0?
    For every apple in the apples, the checksum becomes [the checksum times 31 plus apple] modulo 1000003. That's what I did.
    I said the checksum.
That's all about the harvest.

Your faithful student, Big McIntosh.
