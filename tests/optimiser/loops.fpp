Dear Princess Celestia: Bead.
I know that the size is <small>.
I know that the next is a Bead.
Your faithful student, Rarity.

Dear Princess Celestia: Trials.
Finally, I know that the beat is 3.
I know that the top is 2.
I know that the seed is <small>.
I know that the pile has the numbers <items>.

I secretly learned pushing using the number gem.
    the top got one more.
    the pile at the top modulo 12 plus 1 is gem.
That's all about pushing.

I secretly learned the draw with a number.
    the seed becomes [the seed times 48271 plus 11] modulo 2147483647.
    Then you get the seed modulo 12 plus 1.
That's all about the draw.

I secretly learned the pick with a number using the numbers row and the number place.
    If place is more than 12, then you get row 12. That's what I would do.
    Then you get row place.
That's all about the pick.

I secretly learned spoiling using the numbers row and the number flaw.
    For every place from 5 to the length of "six is", row place is flaw. That's what I did.
That's all about spoiling.

I learned trial one.
<trial>
That's all about trial one.

I learned trial two.
<trial>
That's all about trial two.

I learned trial three.
<trial>
That's all about trial three.

Your faithful student, Twilight Sparkle.
