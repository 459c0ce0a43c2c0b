Dear Princess Celestia: Spot.
I know that across is a number. I know that down is a number.
I learned Spot using the numbers x and y. across becomes x. down becomes y. That's all about Spot.
I learned the mirror image with a Spot. Then you get a brand new Spot using down and across. That's all about the mirror image.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia: Chart.
Today I learned plotting.
    Did you know that the spot is a brand new Spot using 0.5 and 2.5?
    I said the spot remembered the mirror image remembered across.
That's all about plotting.
Your faithful student, Twilight Sparkle.
