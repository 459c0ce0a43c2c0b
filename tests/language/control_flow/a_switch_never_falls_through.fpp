Dear Princess Celestia: Case.

Today I learned this case.
    For every n from 0 to 4:
        In regards to n:
            On the 1st hoof...
                I said 'a'.
            If all else fails...
                I said '?'.
            On the 2nd hoof...
            On the 3rd hoof:
                I said 'c'.
            On the 4th hoof!
                I said 'd'.
        That's what I did.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
