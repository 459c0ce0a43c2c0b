Dear Princess Celestia: Case.

Today I learned a lesson.
    I heard the greeting.
    I said the greeting " " the length of the greeting.
    Did you know that the total is 0?
    I heard n the next number.
    As long as n is not nothing, add n to the total. I heard n. That's what I did.
    I said the total.
That's all about a lesson.

Your faithful student, Spike.
