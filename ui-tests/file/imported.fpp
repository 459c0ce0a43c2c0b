Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    I said aples.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
