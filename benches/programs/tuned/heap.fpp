Dear Princess Celestia: Chore.

I know that the urgency is 0.
I know that the left is a Chore.
I know that the right branch is a Chore.

I learned Chore using the number rank.
    the urgency becomes rank.
That's all about Chore.

Your faithful student, Spike.

Dear Princess Celestia: Checklist.

(A skew heap, with the lowest urgency number on top.)
I secretly know that the root is a Chore.
I know that the count is 0.

I secretly learned the merger with a Chore using the Chore first and the Chore second.
    If first is nothing, then you get second. That's what I would do.
    If second is nothing, then you get first. That's what I would do.
    If second remembered the urgency is less than first remembered the urgency,
        Then you get the merger using second and first.
    That's what I would do.
    Did you know that the joined is the merger using first remembered the right branch and second?
    first remembered the right branch becomes first remembered the left.
    first remembered the left becomes the joined.
    Then you get first.
That's all about the merger.

I learned noting using the number rank.
    the root becomes the merger using the root and [a brand new Chore using rank].
    the count got one more.
That's all about noting.

I learned the finished chore with a number.
    Did you know that the answer is the root remembered the urgency?
    the root becomes the merger using the root remembered the left and the root remembered the right branch.
    the count got one less.
    Then you get the answer.
That's all about the finished chore.

Your faithful student, Spike.

Dear Princess Celestia: Busy Week.

Today I learned about checklists.
    I heard the days the next number.
    Did you know that the list is a brand new Checklist?
    Did you know that the seed is 42?
    Did you know that the checksum is 0?
    For every day from 1 up to the days,
        For every errand from 1 up to 500,
            the seed becomes the seed times 48271 modulo 2147483647.
            the list would noting using the seed modulo 100000.
        That's what I did.
        As long as the list remembered the count is more than 2000,
            the checksum becomes [the checksum times 31 plus the list remembered the finished chore] modulo 1000000007.
        That's what I did.
    That's what I did.
    As long as the list remembered the count is more than 0,
        the checksum becomes [the checksum times 31 plus the list remembered the finished chore] modulo 1000000007.
    That's what I did.
    I said the checksum.
That's all about checklists.

Your faithful student, Twilight Sparkle.
