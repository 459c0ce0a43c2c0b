Dear Egg: Chicken.
Your faithful student, Twilight Sparkle.
Dear Chicken: Egg.
Your faithful student, Twilight Sparkle.
