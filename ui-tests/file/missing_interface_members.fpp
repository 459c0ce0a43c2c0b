Flyer:
I know that the wingspan is a number.
I learned how to soar.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia and Flyer: Tortoise.
Your faithful student, Twilight Sparkle.
