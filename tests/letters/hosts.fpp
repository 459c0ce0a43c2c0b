Counter: I learned the count with a number. Your faithful student, Spike.

Dear Princess Celestia and Counter: Errands.
I know that the chores has the numbers 3 and 1.
I learned the count with a number. Then you get the length of the chores. That's all about the count.

I learned passing values.
    I said repeated using "ha" and '!' and 2 and yes.
    I said the longest using the words "hay" and "oats". I said the longest using many words.
    I said the motto " " the evens using 5.
That's all about passing values.

I learned passing objects.
    I would sort using the chores. I said the chores " " counted using this report.
    For every i from 1 to 2, the chores i is meddling using this report. That's what I did.
    I said the chores.
That's all about passing objects.

I learned taking turns. I quickly said "letter, ". I would interject. I said "letter". That's all about taking turns.
I learned murmuring. I quickly said "inner". That's all about murmuring.
I learned passing nothing. I said the evens using nothing. That's all about passing nothing.
Your faithful student, Spike.
