Dear Princess Celestia: Twin.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia: Twin.
Your faithful student, Twilight Sparkle.
