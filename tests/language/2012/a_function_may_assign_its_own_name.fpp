Dear Princess Celestia: An old letter.
I learned about the factorial with n:
    When n has less than 2:
        Did you know the factorial is 1?
    In the end, I did this instead:
        m did the difference of n and 1.
        The factorial did the factorial of m.
        The factorial did the product of the factorial and n.
    That's what I did.
That's about the factorial.
Today I learned:
    x did the factorial of 20.
    I said x.
Your faithful student, Spike.
