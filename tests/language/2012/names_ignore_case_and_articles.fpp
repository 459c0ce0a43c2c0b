Dear Princess Celestia: An old letter.
Today I learned about the magic of 2 names:
    Did you know that the Old Oak likes the number seven?
    an OLD oak got 3 fewer.
    Did you know friendship is "shared"?
    Did you know A is "the empty name"?
    Did you know Two Bits are twelve?
    I said old oak, the Magic, an and Two Bits.
    I said the Unheard-of PONY.
Your faithful student, Spike.
