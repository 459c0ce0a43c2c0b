Dear Princess Celestia: Short Loops.

I learned the first hit with a number using the number goal.
    For every turn from 1 up to goal,
        For every down from 2 to 1,
            For every part from 0.5 to 2,
                Did you know that mark is turn times 100 plus down times 10 plus part?
                I quickly said mark " ".
                If mark is goal, then you get turn. That's what I would do.
            That's what I did.
        That's what I did.
        For every never from 2 up to 1, I said "never". That's what I did.
    That's what I did.
    Then you get 0.
That's all about the first hit.

Today I learned short loops.
    I said the first hit using 221.5.
That's all about short loops.

Your faithful student, Twilight Sparkle.
