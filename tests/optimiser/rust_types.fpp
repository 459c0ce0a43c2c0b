Remember when I wrote about the Library.

Dear Princess Celestia: Trials.
Finally, I know that the beat is 3.
I secretly know that the pile has the numbers <items>.
I secretly know that the tally is a brand new Ledger.
I secretly know that the kept is a Jar.

I learned clinking using the number beans.
    I said "clink " beans.
    the beat got one more.
That's all about clinking.

I secretly learned the heft with a number using the Jar jar.
    Did you know that the same is jar?
    Then you get the same would the weight.
That's all about the heft.

I secretly learned topping using the Jar jar and the number more.
    add more to jar remembered beans.
That's all about topping.

I secretly learned the fuller with a Jar using the Jar first and the Jar second.
    If first remembered beans is more than second remembered beans, then you get first. That's what I would do.
    Then you get second.
That's all about the fuller.

I secretly learned trimming using the numbers row.
    I would inserting using row, 1 and the beat.
    I would removing using row and the length of row.
That's all about trimming.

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
