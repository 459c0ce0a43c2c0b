Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has the numbers 2, 3?
    Did you know that b is a?
    Did you know that c has many numbers?
    For every round from 1 to 2,
        For every i from 1 to 2,
            c i is a i times b i plus a 1.
        That's what I did.
        I said c.
        a becomes c.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
