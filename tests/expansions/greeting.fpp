Dear Princess Celestia: Greeting.
Today I learned manners.
    For every knock from 1 to 3, I said "Knock " knock. That's what I did.
That's all about manners.
Your faithful student, Twilight Sparkle.
