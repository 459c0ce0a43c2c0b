Dear Princess Celestia: A Mistake.
I learned waving.
That's all about waving.
Your faithful student, Twilight Sparkle.
