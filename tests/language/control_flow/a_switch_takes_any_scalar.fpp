Dear Princess Celestia: Case.

Today I learned this case.
    With regard to "Luna":
        In the case of 'Luna':
            I said 1.
        In the case of 'L':
            I said 0.
    That's what I did.
    With regard to 'x':
        On the 'x' hoof:
            I said 2.
    That's what I did.
    With regard to 1 is 2:
        In the case of no:
            I said 3.
    That's what I did.
    Did you know that half always is 0.5?
    With regard to 1 divided by 2:
        In the case of -1:
        In the case of half:
            I said 4.
    That's what I did.
    Did you know that w is a word?
    With regard to w:
        In the case of nothing:
            I said 5.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
