Dear Princess Celestia: Tally.

(A Fenwick tree: running totals that are quick to change and to read.)
I secretly know that the sums has many numbers.

I learned Tally using the number size.
    For every i from 1 up to size, add 0 to the sums. That's what I did.
That's all about Tally.

I learned recording using the number place and the number amount.
    Did you know that i is place?
    As long as i is no more than the length of the sums,
        add amount to the sums i.
        add [i And negative i] to i.
    That's what I did.
That's all about recording.

I learned the running total with a number using the number place.
    Did you know that the answer is 0?
    Did you know that i is place?
    As long as i is more than 0,
        add the sums i to the answer.
        subtract [i And negative i] from i.
    That's what I did.
    Then you get the answer.
That's all about the running total.

Your faithful student, Big Macintosh.

Dear Princess Celestia: Orchard Survey.

I know that the heights has many numbers.
I know that the seed is 37.

I learned shuffling using many numbers row.
    For every i from the length of row down to 2,
        the seed becomes the seed times 16807 modulo 2147483647.
        Did you know that j is the seed modulo i plus 1?
        Did you know that the spare is row i?
        row i becomes row j.
        row j becomes the spare.
    That's what I did.
That's all about shuffling.

(Counts the pairs in which a taller tree stands before a shorter one.)
I learned the disorder with a number using many numbers row.
    Did you know that the seen is a brand new Tally using the length of row?
    Did you know that the pairs is 0?
    For every i from 1 up to the length of row,
        add i minus 1 minus [the seen remembered the running total using row i] to the pairs.
        the seen would recording using row i and 1.
    That's what I did.
    Then you get the pairs.
That's all about the disorder.

Today I learned about crooked rows.
    I heard the seasons the next number.
    For every height from 1 up to 10000, add height to the heights. That's what I did.
    Did you know that the checksum is 0?
    For every season from 1 up to the seasons,
        I would shuffling using the heights.
        the checksum becomes [the checksum times 31 plus [the disorder using the heights]] modulo 1000000007.
    That's what I did.
    I said the checksum.
That's all about crooked rows.

Your faithful student, Applejack.
