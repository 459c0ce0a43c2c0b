Remember when I wrote about Tools?
Dear Princess Celestia: A Mistake.
Today I learned a lesson.
    I said Tools remembered the answer.
That's all about a lesson.
Your faithful student, Twilight Sparkle.
