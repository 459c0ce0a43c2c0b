Dear Princess Celestia: The longest fall, in the grammar of 2012.

I learned about falling with the stone:
    Did you know the gusts are zero?
    I did this while the stone had more than one:
        Leftover made the remainder of the stone and two.
        When Leftover was equal to zero:
            The stone made the quotient of the stone and two.
        In the end, I did this instead:
            The stone made the product of the stone and three.
            The stone got one more.
        That's what I did.
        The gusts got one more.
    That's what I did.
That's about falling with the gusts.

Today I learned about hail, because this grammar has no input and so a fixed size:
    Did you know the record is zero?
    Did you know the start is one?
    I did this 1000000 times:
        The fall did falling of the start.
        When the fall had more than the record:
            Did you know the record is the fall?
        That's what I did.
        The start got one more.
    That's what I did.
    I said the record.

Your faithful student, Rainbow Dash.
