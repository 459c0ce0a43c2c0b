Dear Princess Celestia: Pony.
I know that the mane is "blue".
I know that the friend is a Pony.

I learned the greeting with a word using the word guest.
    Did you know that the line is "Good evening and welcome, " guest?
    Then you get the line.
That's all about the greeting.

Your faithful student, Spike.
