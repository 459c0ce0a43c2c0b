Dear: Lost.
Your faithful student, Twilight Sparkle.
