Flyer:
Your faithful student, Twilight Sparkle.
Dear Flyer: Bird.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia and Bird: Bat.
Your faithful student, Twilight Sparkle.
