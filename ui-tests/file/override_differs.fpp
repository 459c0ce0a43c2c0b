Dear Princess Celestia: Pony.
I learned eating using the number apples. That's all about eating.
I learned napping. That's all about napping.
Your faithful student, Twilight Sparkle.
Dear Pony: Foal.
I learned eating using the word food. That's all about eating.
I secretly learned napping. That's all about napping.
Your faithful student, Twilight Sparkle.
