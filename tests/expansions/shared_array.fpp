Dear Princess Celestia: Shelves.
I know that the jars has the numbers 3, 1 and 2.
Today I learned topping up.
    For every place from 1 up to the length of the jars, the jars place got one more. That's what I did.
    I said the jars.
That's all about topping up.
Your faithful student, Twilight Sparkle.
