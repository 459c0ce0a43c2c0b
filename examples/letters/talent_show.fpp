(Anypony, or anything, with something to show.)
Performer:
    I learned the act with a phrase.
Your faithful student, Cheerilee.


Dear Princess Celestia and Performer: Magician.

I secretly know that my stage name is a name.

I learned Magician using the name who.
    my stage name is now "the Great and Powerful " who.
That's all about Magician.

I learned the act with a phrase.
    Then you get my stage name ", with fireworks".
That's all about the act.

Your faithful student, Trixie.


Dear Princess Celestia: Talent Show.

I know that the acts so far is 0.
I secretly know that the venue is a name.

I learned Talent Show using the name place.
    the venue is now place.
That's all about Talent Show.

I learned introducing using a Performer guest.
    the acts so far got one more.
    I said "Act " the acts so far " at " the venue ": " guest remembered the act "!".
That's all about introducing.

Your faithful student, Cheerilee.
