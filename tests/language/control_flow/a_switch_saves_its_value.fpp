Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 1?
    In regards to n got one more:
        On the 2nd hoof:
            I said 'b'.
        On the 1st hoof:
            I said 'a'.
    That's what I did.
    I said n.
That's all about this case.

Your faithful student, Spike.
