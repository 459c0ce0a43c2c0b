Dear Princess Celestia: A Mistake.

Today I learned a lesson.
    For every row from 1 to 2,
        For every column from 1 to 2,
            I said row times column.
        I said "next".
    That's what I did.

Your faithful student, Spike.
