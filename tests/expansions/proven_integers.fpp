Dear Princess Celestia: Dice.
Today I learned rolling.
    Did you know that the state is 7?
    For every roll from 1 up to 1000,
        the state becomes [the state times 75 plus 74] modulo 65537.
    That's what I did.
    I said the state.
That's all about rolling.
Your faithful student, Twilight Sparkle.
