Guest:
I know that the badge is a word.
I know that the marks has many numbers.
I learned the worth with a number.
Your faithful student, Mrs Cake.

Dancer and Guest:
I learned the twirl with a number using the number turns.
Your faithful student, Mrs Cake.

Dear Princess Celestia and Guest: Foal.
I know that the badge is "foal".
I know that the marks has the numbers 1, <literal>.
I learned the worth with a number.
    Did you know that the sum is 0?
    For every mark in the marks, add mark to the sum. That's what I did.
    Then you get the sum.
That's all about the worth.
Your faithful student, Cheerilee.

Dear Foal and Dancer: Star.
I know that the spins is <literal>.
I learned the twirl with a number using the number turns.
    add turns to the spins.
    Then you get the spins.
That's all about the twirl.
Your faithful student, Cheerilee.

Dear Princess Celestia: Spot.
I know that the east is a number.
I know that the north is a number.
I learned Spot using the number e and the number n.
    the east becomes e.
    the north becomes n.
That's all about Spot.
I learned the shift with a Spot using the Spot other.
    Then you get a brand new Spot using [the east plus other remembered the east] and [the north times <literal>].
That's all about the shift.
Your faithful student, Maud.

Dear Princess Celestia: Recipe.
I know that the steps has many numbers.
I know that the title is a word.
I learned Recipe using the numbers given and the word name.
    the steps becomes given.
    the title becomes name.
That's all about Recipe.
I learned the yield with a number using the number scale.
    Did you know that the sum is 0?
    For every step in the steps, the sum becomes the sum times scale plus step. That's what I did.
    Then you get the sum.
That's all about the yield.
Your faithful student, Pinkie Pie.

Dear Princess Celestia: Link.
I know that the size is <literal>.
I know that the next is a Link.
I know that the holder is a Guest.
Your faithful student, Rarity.

Dear Princess Celestia: Trials.
Finally, I know that the visitor is a Dancer.
Finally, I know that the farewells is 0.
I secretly know that the head is a Link.
I secretly know that the pile has the numbers <items>.

I learned keeping using a Dancer dancer.
    the visitor becomes dancer.
That's all about keeping.

I learned parting using the number id.
    the farewells got one more.
    I said "bye " id.
That's all about parting.

I secretly learned the stranger with a Dancer using the number id.
    I remembered the welcome using id.
    Did you know that the found is the visitor?
    the visitor becomes nothing.
    Then you get the found.
That's all about the stranger.

I secretly learned stringing using the number size and a Guest holder.
    Did you know that the link is a brand new Link?
    the link remembered the size becomes size.
    the link remembered the holder becomes holder.
    the link remembered the next becomes the head.
    the head becomes the link.
That's all about stringing.

I secretly learned the span with a number using the Link link.
    If link is nothing, then you get 0. That's what I would do.
    Then you get [link remembered the size] plus [the span using link remembered the next].
That's all about the span.

I secretly learned the steps down with a number using the number floors and the number bonus.
    If floors is less than 1, then you get bonus. That's what I would do.
    Then you get 1 plus [the steps down using [floors minus 1] and bonus].
That's all about the steps down.

I secretly learned the longer with a word using the word start and the number more.
    Then you get start plus "" more.
That's all about the longer.

I learned trial one.
<trial>
That's all about trial one.

I learned trial two.
<trial>
That's all about trial two.

I learned trial three.
<trial>
<padding>
<sentence>
the unread becomes x.
That's all about trial three.

Your faithful student, Twilight Sparkle.
