Dear Princess Celestia: Pony.

I know that the friends has many Ponys.
I know that the latest rumour is 0.
I know that the distance is 0.

I learned befriending using the Pony other.
    add other to the friends.
    add this report to other remembered the friends.
That's all about befriending.

Your faithful student, Sweetie Belle.

Dear Princess Celestia: Ticket.
I know that the holder is a Pony.
I know that the follower is a Ticket.
I learned Ticket using the Pony owner. the holder becomes owner. That's all about Ticket.
Your faithful student, Scootaloo.

Dear Princess Celestia: Queue.

I secretly know that the front is a Ticket.
I secretly know that the back is a Ticket.

I learned waiting with an argument. Then you get the front is not nothing. That's all about waiting.

I learned joining using the Pony newcomer.
    Did you know that the stub is a brand new Ticket using newcomer?
    If the front is nothing,
        the front becomes the stub.
    Otherwise,
        the back remembered the follower becomes the stub.
    That's what I would do.
    the back becomes the stub.
That's all about joining.

I learned the earliest with a Pony.
    Did you know that the served is the front remembered the holder?
    the front becomes the front remembered the follower.
    Then you get the served.
That's all about the earliest.

Your faithful student, Scootaloo.

Dear Princess Celestia: Gossip Column.

I learned the spread with a number using the Pony source and the number rumour.
    Did you know that the line is a brand new Queue?
    Did you know that the total is 0?
    source remembered the latest rumour becomes rumour.
    source remembered the distance becomes 0.
    the line would joining using source.
    As long as the line remembered waiting,
        Did you know that the teller is the line remembered the earliest?
        add the teller remembered the distance to the total.
        For every listener in the teller remembered the friends,
            If listener remembered the latest rumour is not rumour,
                listener remembered the latest rumour becomes rumour.
                listener remembered the distance becomes the teller remembered the distance plus 1.
                the line would joining using listener.
            That's what I would do.
        That's what I did.
    That's what I did.
    Then you get the total.
That's all about the spread.

Today I learned about rumours.
    I heard the editions the next number.
    Did you know that the town has many Ponys?
    For every house from 1 up to 3000, add a brand new Pony to the town. That's what I did.
    Did you know that the seed is 23?
    For every resident in the town,
        For every visit from 1 up to 3,
            the seed becomes the seed times 16807 modulo 2147483647.
            resident would befriending using [the town at the seed modulo 3000 plus 1].
        That's what I did.
    That's what I did.
    Did you know that the retellings is 0?
    For every edition from 1 up to the editions,
        add [the spread using [the town at edition modulo 3000 plus 1] and edition] to the retellings.
    That's what I did.
    I said the retellings.
That's all about rumours.

Your faithful student, Apple Bloom.
