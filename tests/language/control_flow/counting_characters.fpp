Dear Princess Celestia: Case.

Today I learned this case.
    For every letter c from 'a' to 'e' by 2:
        I quickly said c.
    That's what I did.
    For every c from 'c' to 'a':
        I quickly said c.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
