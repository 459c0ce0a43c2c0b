Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    I said the tally using 1.
    I would the wait.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
