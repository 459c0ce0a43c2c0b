Dear Princess Celestia: A report on hailstones.

I learned about the next gust with the height:
    Leftover made the remainder of the height and two.
    When Leftover was equal to zero:
        The height made the quotient of the height and two.
    In the end, I did this instead:
        The height made the product of the height and three.
        The height got one more.
    That's what I did.
That's about the next gust with the height.

Today I learned about the weather:
    I found a book titled the Log, because Rainbow Dash never keeps one.
    Did you know the stone likes the number six?
    Did you know the gusts are zero?
    I did this while the stone had more than one:
        The stone did the next gust of the stone.
        The gusts got one more.
        On the page numbered by the gusts of the Log I noted the stone.
    That's what I did.
    I wrote "It landed after 'the gusts' gusts: 'the Log'".

Your faithful student, Twilight Sparkle.
