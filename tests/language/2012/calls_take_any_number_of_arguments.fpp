Dear Princess Celestia: An old letter.
I learned about showing with left and right:
    I said left and right.
That's about showing.
Today I learned:
    I did showing of 1.
    I made showing of 1, 2 and 3.
    Did you know the pair is "a" and "b"?
    Did you know the spell is showing?
    The result did the spell of each of the pair.
    I said the result.
    Did you know the spell is the sum?
    The result did the spell of 4 and 5.
    I said the result.
    I did the result.
Your faithful student, Spike.
