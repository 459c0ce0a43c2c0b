Dear Princess Celestia: A Mistake.
I know that the side is 3.
I know that the area always is the side times the side.
Finally, I learned measuring.
    I said the side.
    I said the area.
    I said this report.
That's all about measuring.
Your faithful student, Twilight Sparkle.
