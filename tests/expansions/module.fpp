Dear Princess Celestia: Scales.
Finally, I know that the weighings is 0.
I learned the weight with a number using the numbers apples.
    the weighings got one more.
    Then you get the sum in rust using apples.
That's all about the weight.
Your faithful student, Twilight Sparkle.
