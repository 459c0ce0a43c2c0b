Dear Princess Celestia: Guest Book.

(A hash table with linear probing. Ticket 0 marks a free slot.)
I know that the tickets has many numbers.
I know that the visits has many numbers.
I know that the crowd is 0.

I learned Guest Book. I would clearing using 16. That's all about Guest Book.

I secretly learned clearing using the number slots.
    the tickets becomes many numbers.
    the visits becomes many numbers.
    For every slot from 1 up to slots,
        add 0 to the tickets. add 0 to the visits.
    That's what I did.
That's all about clearing.

I secretly learned the seat with a number using the number ticket.
    Did you know that the mask is the length of the tickets minus 1?
    Did you know that the hash is ticket times 40503?
    the hash becomes either the hash or [the hash rotated 15 times].
    Did you know that the slot is [the hash And the mask] plus 1?
    As long as [the tickets at the slot] is not 0 and [the tickets at the slot] is not ticket,
        the slot becomes [the slot And the mask] plus 1.
    That's what I did.
    Then you get the slot.
That's all about the seat.

I secretly learned enlarging.
    Did you know that the old tickets is the tickets?
    Did you know that the old visits is the visits?
    I would clearing using 2 times the length of the old tickets.
    For every i from 1 up to the length of the old tickets,
        If the old tickets i is not 0,
            Did you know that the slot is the seat using the old tickets i?
            the tickets the slot becomes the old tickets i.
            the visits the slot becomes the old visits i.
        That's what I would do.
    That's what I did.
That's all about enlarging.

I learned the welcome with a number using the number ticket.
    If the crowd times 2 is no less than the length of the tickets, I would enlarging. That's what I would do.
    Did you know that the slot is the seat using ticket?
    If [the tickets at the slot] is 0,
        the tickets the slot becomes ticket.
        the crowd got one more.
    That's what I would do.
    add 1 to the visits the slot.
    Then you get the visits the slot.
That's all about the welcome.

Your faithful student, Pinkie Pie.

Dear Princess Celestia: Party Season.

Today I learned about remembering everypony.
    I heard the parties the next number.
    Did you know that the seed is 3?
    Did you know that the friends is 0?
    Did you know that the hugs is 0?
    For every party from 1 up to the parties,
        Did you know that the book is a brand new Guest Book?
        For every arrival from 1 up to 50000,
            the seed becomes the seed times 48271 modulo 2147483647.
            add [the book remembered the welcome using the seed modulo 20000 times 37 plus 1] to the hugs.
        That's what I did.
        add the book remembered the crowd to the friends.
    That's what I did.
    I said the friends " " the hugs.
That's all about remembering everypony.

Your faithful student, Pinkie Pie.
