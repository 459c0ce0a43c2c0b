Dear Princess Celestia: An old letter.
Today I learned about waving.
I learned about waving:
    I said "hello".
That's about waving.
Your faithful student,
Spike
P.S. Goodbye!
