Dear Princess Celestia: An old letter.
Today I learned:
    I did this 2 times:
        I said the count.
        Did you know the count is 5?
    That's what I did.
    I did this 0 times:
        Did you know the rest is 1?
    That's what I did.
    The rest got one more.
Your faithful student, Spike.
