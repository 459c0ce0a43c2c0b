Dear Princess Celestia: An old letter.
I learned about peeking with honesty:
    When honesty is an element of harmony:
        Yes, I mean that jar.
    That's what I did.
    The jar got ten more.
    I said the jar.
That's about peeking.
Today I learned:
    Yes, that jar.
    Did you know the jar is 1?
    I did peeking of chaos.
    I said the jar.
    I did peeking of harmony.
    I said the jar.
Your faithful student, Spike.
