Flyer:
Your faithful student, Twilight Sparkle.
Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    I said a brand new Flyer.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
