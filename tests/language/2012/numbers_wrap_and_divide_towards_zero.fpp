Dear Princess Celestia: An old letter.
Today I learned:
    Did you know x is 9223372036854775807?
    x got one more.
    y did the quotient of x and -1.
    q did the quotient of -7 and 2.
    r did the remainder of -7 and 2.
    p did the product of 2, 3, and 4.
    I said x, y, q, r and p.
    I did the remainder of 1 and zero.
Your faithful student, Spike.
