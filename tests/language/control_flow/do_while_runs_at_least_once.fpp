Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that n is 0?
    Here's what I did:
        n got one more.
    I did this while n is less than 3.
    Here is what I did:
    I said n.
    I did this as long as no.
That's all about this case.

Your faithful student, Spike.
