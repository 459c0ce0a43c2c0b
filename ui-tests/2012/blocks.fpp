Dear Princess Celestia: An old letter.
I learned about baking with flour and flour:
    I said flour.
That's about cooking.
Today I learned:
    That's what I did.
    When 1 has more than 2:
        I said 1.
Your faithful student, Spike.
