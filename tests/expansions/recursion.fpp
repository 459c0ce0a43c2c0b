Dear Princess Celestia: Staircase.
I learned the ways with a number using the number steps.
    If steps is less than 3, then you get steps. That's what I would do.
    Then you get [the ways using steps minus 1] plus [the ways using steps minus 2].
That's all about the ways.
Today I learned climbing. I said the ways using 20. That's all about climbing.
Your faithful student, Twilight Sparkle.
