Scale:
I know that the tag is a word.
I know that the marks has many numbers.
I learned the load with a number.
Your faithful student, Mrs Cake.

Dear Princess Celestia and Scale: Box.
I know that the weight is the tare plus <literal>.
I know that the tare is <literal>.
I know that the tag is "box".
I know that the marks has the numbers 1, <literal>.
I know that the next is a Box.
I learned Box using the number extra.
    add extra to the weight.
That's all about Box.
I learned the load with a number.
    Then you get the weight times 2.
That's all about the load.
Your faithful student, Applejack.

Dear Box: Heavy Box.
I learned the load with a number.
    the weight got one more.
    Then you get the weight plus <literal>.
That's all about the load.
Your faithful student, Applejack.

Dear Princess Celestia: Trials.
Finally, I know that the half always is 0.5.
Finally, I know that the total is the length of the store.
Finally, I know that the store has the numbers <items>.
I know that the tally is <literal>.
I know that the pile has the numbers <items>.
I know that the label is "é" the tally.

I learned the mix with a number using the number p and the number q.
    Then you get [p times <literal> plus q] modulo 65521.
That's all about the mix.

I learned the pick with a number using the numbers row and the number place.
    Then you get [row place] plus 1.
That's all about the pick.

I learned the bump with a number using the numbers row.
    row 2 got one more.
    the tally got one more.
    Then you get row 2.
That's all about the bump.

I learned the swap using many numbers front and many numbers rear.
    For every number place from 1 to 10,
        Did you know that spare is front place?
        front place is rear at place plus 1.
        rear place is spare.
    That's what I did.
That's all about the swap.

I learned the depth with a number using the number floors.
    If floors is less than 1, then you get 0. That's what I would do.
    Then you get floors plus [the depth using floors minus 1].
That's all about the depth.

I learned trial one.
<trial>
That's all about trial one.

I learned trial two.
<trial>
That's all about trial two.

I learned trial three.
<trial>
<padding>
I said x " " y " " z.
That's all about trial three.

Your faithful student, Twilight Sparkle.
