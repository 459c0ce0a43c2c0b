Dear Princess Celestia: An old letter.
Today I learned:
    Did you know the pair is 1 and 2?
    The shelf did the dictionary of the pair.
    When the pair is equal to 1 and 2: I said "tuple". That's what I did.
    When the shelf is not equal to the pair and 1 is not equal to "1": I said "types". That's what I did.
    When either 1 is equal to 1 or "x" has more than 1: I said "short". That's what I did.
    When 1 is nothing, 2 is nopony, or anypony in the shelf had not less than 2: I said "any". That's what I did.
    When everything in the pair has more than 1:
        I said "every".
    In the end, I did this instead:
        I said "not every".
    That's what I did.
    When "x" has more than 1: I said "never". That's what I did.
Your faithful student, Spike.
