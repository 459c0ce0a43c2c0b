Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    Did you know that gems is 3?
    I said gems remembered the size.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
