Dear Princess Celestia: A Trap.

I learned the seat with a number using the row.
    Did you know that the answer is nothing?
    If the row is 1, the answer becomes 2. That's what I would do.
    Then you get the answer.
That's all about the seat.

Today I learned seating.
    I said the seat using 1.
That's all about seating.

Your faithful student, Spike.
