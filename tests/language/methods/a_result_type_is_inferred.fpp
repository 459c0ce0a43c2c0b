Dear Princess Celestia: Case.

Today I learned it.
    I said first using 3 times 2.
That's all about it.

I learned first using n.
    If n is more than 0:
        Then you get second using n minus 1.
    That's what I would do.
    Then you get 10.
That's all about first.

I learned second using n.
    Then you get 1 plus first using n.
That's all about second.

Your faithful student, Spike.
