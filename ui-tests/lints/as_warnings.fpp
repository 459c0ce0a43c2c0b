Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that 漢字 is 2?
    漢字 is 5.
    I said "漢字: " one more than 漢字.
That's all about a lesson.

Your faithful student, Spike.
