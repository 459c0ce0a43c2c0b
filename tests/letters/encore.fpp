Dear Princess Celestia: Stage.
I know that the volume is 0.
Your faithful student, Spike.

Dear Princess Celestia: Encore.

Finally, I know that the stage is a brand new Stage.
Finally, I know that the runs is 0.

Today I learned performing.
    the runs got one more.
    Did you know that ours is the stage?
    If the runs is 1,
        ours remembered the volume becomes 1.
        I heard the reply.
        I said ours remembered the volume.
    Otherwise,
        ours remembered the volume becomes 2.5.
    That's what I would do.
That's all about performing.

Your faithful student, Spike.
