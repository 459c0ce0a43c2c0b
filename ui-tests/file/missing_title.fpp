Dear Princess Celestia:
Today I learned a lesson.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
