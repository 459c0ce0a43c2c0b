Dear Princess Celestia: A Trap.

I learned the size using the word w. Then you get the length of w. That's all about the size.

Today I learned a lesson.
    I said "Length: " the size using "pony" " letters".
That's all about a lesson.

Your faithful student, Spike.
