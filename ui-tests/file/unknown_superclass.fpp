Dear princess Celestia and Flyer: Lost Mail.
Your faithful student, Twilight Sparkle.
