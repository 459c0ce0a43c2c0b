Dear Princess Celestia: The Cider Squeezy. (A tape machine: a switch over a word's characters.)

Today I learned running the machine.
    I heard size.
    Did you know that the plan is "[>++++++++++[>++++++++++[>+++>+<<-]<-]<-]"?
    Did you know that the partners has many numbers?
    Did you know that the openings has many numbers?
    Did you know that depth is 0?
    For every i from 1 to the length of the plan,
        the partners i is 0.
        If the plan i is '[', depth got one more. the openings depth is i.
        Otherwise if the plan i is ']',
            Did you know that opening is the openings depth?
            the partners i is opening. the partners opening is i. depth got one less.
        That's what I would do.
    That's what I did.
    Did you know that the tape has the numbers size, 0, 0, 0, 0?
    Did you know that head is 1? Did you know that line is 1? Did you know that the moves is 0?
    As long as line is no more than the length of the plan,
        With regard to the plan line:
            In the case of '>': head got one more.
            In the case of '<': head got one less.
            In the case of '+': the tape head got one more.
            In the case of '-': the tape head got one less.
            In the case of '[': If the tape head is 0, line becomes the partners line. That's what I would do.
            In the case of ']': If the tape head is not 0, line becomes the partners line. That's what I would do.
        That's what I did.
        line got one more. the moves got one more.
    That's what I did.
    I said the moves " " the tape 4.
That's all about running the machine.

Your faithful student, Flim.
