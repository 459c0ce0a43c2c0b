Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that s is 0?
    For every i from 1 to 2 by s:
    That's what I did.
That's all about this case.

Your faithful student, Spike.
