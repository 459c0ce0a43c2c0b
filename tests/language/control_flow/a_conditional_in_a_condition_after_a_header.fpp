Dear Princess Celestia: Lesson.
Today I learned it.
    For every number i from 1 to 3,
        If i is [if i is 2 then 0 or else i],
            I said i.
        That's what I would do.
    That's what I did.
That's all about it.
Your faithful student, Spike.
