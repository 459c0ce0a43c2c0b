Dear Princess Celestia: Case.

I know that ours has the numbers 1.
I know that theirs has the numbers 2.
Finally, I know that all has many words.

I learned bumping.
    ours 1 got one more.
    theirs 1 is theirs 1 times 2.
    all 1 is "" ours.
That's all about bumping.

I learned twice.
    For every i from 1 to 2:
        I would bumping.
    That's what I did.
That's all about twice.

I learned merging.
    I would twice.
    theirs is now ours.
    I would twice.
That's all about merging.

Today I learned it.
    Did you know that other is a brand new Case?
    I would merging.
    other would twice.
    a brand new Case would bumping.
    I said `${ours} ${theirs} ${other would theirs} ${all}`.
That's all about it.

Your faithful student, Spike.
