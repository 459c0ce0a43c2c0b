Dear Princess Celestia: Pony.
Finally, I learned Pony. That's all about Pony.
Your faithful student, Twilight Sparkle.
Dear Princess Celestia: Yak.
I learned Pony. That's all about Pony.
Your faithful student, Twilight Sparkle.
