Today I learned a lesson.
    I said 1.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
