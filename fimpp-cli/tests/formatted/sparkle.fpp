(Anything that can be counted.)
Countable:
I learned the count with a number.
Your faithful student, Twilight Sparkle.

Dear Princess Celestia:
Every Kind of Block.

I know that the guests is the names "Luna",
    "Spike" and "Gilda".

Finally, I learned the sum using the number a,
    the number b.
    Then you get a
        plus b.
That's all about the sum.

Today I learned nesting.
    Did you know that While is 0?
    While got one more.
    For every guest in the guests:
        With regard to guest:
            (The princess comes first.)
            In the case of "Luna":
                I said "moon
  ~ pie".
            If all else fails:
                If While is 1,
                    While got one more.
                    (A comment
      ~ of two lines.)
                Otherwise if While is 2,
                    P.S. Nothing happens here.
                Otherwise,
                    I said `one ${While
 (~) plus 1}`.
                That's what I would do.
        (Only now) That's what I did.
    That's what I did.

    Here's what I did:
        I said the sum using 1,
            2,
        While got one less.
    I did this while While is more than 0.
    If yes, I said 1. That's what I would do.
    If no,
        I said 2.
    Otherwise as long as no,
            I said 3.
        That's what I did.
    That's what I would do.
That's all about nesting.

Today I learned chaining.
    If no,
        I said 1.
    Otherwise: If yes,
        I said 2.
    That's what I would do.
That's all about chaining.

Your faithful student,
Spike.
P.S. That is all.
