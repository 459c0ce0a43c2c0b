Dear Princess Celestia: Groups.

I learned the total using a, b and c.
    Then you get a plus b plus c.
That's all about the total.

Today I learned about brackets.
    Did you know that the pies has the numbers 1 and 5?
    I said the total using 1, [the length of the pies] and 4.
    [the pies 1] got one more.
    I said the pies 1.
That's all about brackets.

Your faithful student, Twilight Sparkle.
