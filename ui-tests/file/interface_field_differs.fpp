Flyer:
I know that the wingspan is a number.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia and Flyer: Bee.
I know that the wingspan is "small".
Your faithful student, Twilight Sparkle.
